/* What sits at the panel's connector: the wiring, the faults and the panel model. It is given the
 * engine's pins once a clock, and works only when they change or something falls due. */
#ifndef SIM_RIG_RIG_H
#define SIM_RIG_RIG_H

#include <string.h>

#include "sim/rig/faults.h"
#include "sim/rig/miswiring.h"
#include "sim/rig/pins.h"

#define RIG_SECOND (1000 * GLCD_MODEL_MS)

/* While the host is being reset, the connector keeps its levels for this long. */
#define RIG_HOST_RESET_PS GLCD_MODEL_MS

enum rig_psb {
    RIG_PSB_WIRED, /* to the engine, or strapped to suit the bus if the module has no such pin */
    RIG_PSB_HIGH,
    RIG_PSB_LOW,
};

/* All zero wires every pin that the module has and the bus uses. */
struct rig_wiring {
    bool no_reset_wire;
    bool low_nibble_grounded; /* on the 4-bit bus DB3..0 are tied low, not left open */
    enum rig_psb psb;
    struct rig_miswiring miswiring;
};

/* The connector from `time_ps` on: what the host's side drives, and what the panel does. It is
 * told before the model is, and also before a fault strikes the panel. */
typedef void (*rig_listener)(void *context, int64_t time_ps, const glcd_model_pins *host,
                             const glcd_model_output *panel);

struct rig_config {
    uint32_t clock_hz;
    glcd_model_config model; /* the rig sets power_on_seen, power_on_ps and noise_seed */
    struct rig_wiring wiring;
    uint64_t seed;         /* of the panel's first RAM contents and of every fault */
    rig_listener listener; /* may be null */
    void *context;
};

struct rig {
    /* For the caller to read. */
    glcd_model *model;
    struct rig_config config;
    uint8_t db_in;        /* what the engine samples at the end of this clock */
    bool resets_host;     /* a fault asks for a reset of the host; the caller clears it */
    uint64_t faults_done; /* how often a fault has struck */

    /* The rig's own. */
    struct rig_pins pins;
    uint64_t due_cycle;
    bool started;
    int64_t now_ps;
    glcd_model_pins connector;
    glcd_model_output output;
    struct faults faults;
    int64_t frozen_until_ps; /* the pins keep their levels while the host restarts */
};

/* Powers the panel up at cycle 0. */
bool rig_open(struct rig *rig, const struct rig_config *config, struct error *error);

/* Does nothing to a rig that is all zero. */
void rig_close(struct rig *rig);

/* When a clock begins, and the first clock that begins at or after a time. */
int64_t rig_time_of(const struct rig *rig, uint64_t cycle);
uint64_t rig_cycle_at(const struct rig *rig, int64_t time_ps);

void rig_update(struct rig *rig, uint64_t cycle, const struct rig_pins *pins);

/* Gives the pins as they are during `cycle`. Call it for every clock, in order. */
static inline void rig_step(struct rig *rig, uint64_t cycle, const struct rig_pins *pins)
{
    if (cycle >= rig->due_cycle || memcmp(pins, &rig->pins, sizeof *pins) != 0) {
        rig_update(rig, cycle, pins);
    }
}

/* Schedules a fault; a time in the past means now. Fails if RIG_MAX_FAULTS are pending. */
bool rig_add_fault(struct rig *rig, const struct rig_fault *fault, struct error *error);

#endif
