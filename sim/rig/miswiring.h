/* Mistakes in the wires between the engine and the panel. They last for the whole run. */
#ifndef SIM_RIG_MISWIRING_H
#define SIM_RIG_MISWIRING_H

#include "sim/model/glcd_model.h"

#define RIG_MAX_MISTAKES 16

enum rig_line {
    RIG_LINE_DB0, /* and DB1 to DB7 after it */
    RIG_LINE_E = RIG_LINE_DB0 + 8,
    RIG_LINE_E2,
    RIG_LINE_RS,
    RIG_LINE_RW,
    RIG_LINE_RST,
    RIG_LINE_PSB,
    RIG_LINE_COUNT
};

enum rig_mistake_kind {
    RIG_STUCK_LOW, /* shorted to a rail, which both ends see */
    RIG_STUCK_HIGH,
    RIG_OPEN, /* E and E2 then rest low; every other line is pulled high */
    RIG_SWAPPED,
};

struct rig_mistake {
    enum rig_line line;
    enum rig_mistake_kind kind;
    enum rig_line other; /* the line that it is swapped with */
};

/* The mistakes lie in this order from the engine to the panel. */
struct rig_miswiring {
    struct rig_mistake mistakes[RIG_MAX_MISTAKES];
    size_t count;
};

/* What the panel gets of the pins that are sent, and what the engine gets of DB at the panel. */
void miswire_pins(const struct rig_miswiring *miswiring, glcd_model_pins *pins);
uint8_t miswire_answer(const struct rig_miswiring *miswiring, uint8_t db);

#endif
