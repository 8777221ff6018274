/* An ST7920's graphics RAM and scroll address, as the probe's strobes have left them. */
#ifndef TESTS_HLS_ENGINE_PANEL_H
#define TESTS_HLS_ENGINE_PANEL_H

#include "tests/hls/engine/probe.h"

#define PANEL_ROWS      64u
#define PANEL_ROW_BYTES 32u
#define SCROLL_ADDRESS  0x40u

struct panel {
    uint8_t ram[PANEL_ROWS][PANEL_ROW_BYTES];
    uint32_t scroll;
    uint32_t row, byte; /* the address counter */
    bool column_is_next;
};

/* Takes the strobes out of the probe. Returns how many were addresses and data. */
uint32_t panel_play(struct panel *panel);

#endif
