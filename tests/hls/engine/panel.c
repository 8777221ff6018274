#include "tests/hls/engine/panel.h"

#define SET_ADDRESS 0x80u

uint32_t panel_play(struct panel *panel)
{
    uint32_t writes = probe.count;
    assert_true(probe.count <= MAX_STROBES);
    for (uint32_t i = 0; i < probe.count; i++) {
        const struct seen_strobe *strobe = &probe.strobes[i];
        if (strobe->rs) {
            assert_true(panel->byte < PANEL_ROW_BYTES);
            panel->ram[panel->row][panel->byte++] = strobe->db;
        } else if (panel->column_is_next) {
            panel->byte = 2 * (strobe->db & 0xFu);
            panel->column_is_next = false;
        } else if ((strobe->db & SET_ADDRESS) != 0) {
            panel->row = strobe->db % PANEL_ROWS;
            panel->column_is_next = true;
        } else {
            panel->scroll = strobe->db % PANEL_ROWS;
            writes--;
        }
    }
    probe.count = 0;
    return writes;
}
