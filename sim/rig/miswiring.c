#include "sim/rig/miswiring.h"

enum level {
    LOW,
    HIGH,
    FLOATING
};

static void pass_through(const struct rig_mistake *mistake, enum level *lines)
{
    const enum level sent = lines[mistake->line];

    if (mistake->kind == RIG_SWAPPED) {
        lines[mistake->line] = lines[mistake->other];
        lines[mistake->other] = sent;
    } else if (mistake->kind == RIG_OPEN) {
        lines[mistake->line] = FLOATING;
    } else {
        lines[mistake->line] = mistake->kind == RIG_STUCK_HIGH ? HIGH : LOW;
    }
}

static void spread_db(enum level *lines, uint8_t db, uint8_t driven)
{
    for (unsigned bit = 0; bit < 8; bit++) {
        lines[RIG_LINE_DB0 + bit] = (driven >> bit & 1) == 0 ? FLOATING
                                    : db >> bit & 1          ? HIGH
                                                             : LOW;
    }
}

/* The DB lines that are not at this level, as bits. */
static uint8_t db_other_than(const enum level *lines, enum level level)
{
    unsigned bits = 0;

    for (unsigned bit = 0; bit < 8; bit++) {
        bits |= (unsigned)(lines[RIG_LINE_DB0 + bit] != level) << bit;
    }
    return (uint8_t)bits;
}

void miswire_pins(const struct rig_miswiring *miswiring, glcd_model_pins *pins)
{
    enum level lines[RIG_LINE_COUNT] = {
        [RIG_LINE_E] = pins->e,   [RIG_LINE_E2] = pins->e2,     [RIG_LINE_RS] = pins->rs,
        [RIG_LINE_RW] = pins->rw, [RIG_LINE_RST] = pins->rst_n, [RIG_LINE_PSB] = pins->psb,
    };

    spread_db(lines, pins->db, pins->db_driven);
    for (size_t i = 0; i < miswiring->count; i++) {
        pass_through(&miswiring->mistakes[i], lines);
    }
    pins->e = lines[RIG_LINE_E] == HIGH;
    pins->e2 = lines[RIG_LINE_E2] == HIGH;
    pins->rs = lines[RIG_LINE_RS] != LOW;
    pins->rw = lines[RIG_LINE_RW] != LOW;
    pins->rst_n = lines[RIG_LINE_RST] != LOW;
    pins->psb = lines[RIG_LINE_PSB] != LOW;
    pins->db = db_other_than(lines, LOW);
    pins->db_driven = db_other_than(lines, FLOATING);
}

uint8_t miswire_answer(const struct rig_miswiring *miswiring, uint8_t db)
{
    enum level lines[RIG_LINE_COUNT];

    for (enum rig_line line = RIG_LINE_E; line < RIG_LINE_COUNT; line++) {
        lines[line] = FLOATING;
    }
    spread_db(lines, db, UINT8_MAX);
    for (size_t i = miswiring->count; i-- > 0;) {
        pass_through(&miswiring->mistakes[i], lines);
    }
    return db_other_than(lines, LOW);
}
