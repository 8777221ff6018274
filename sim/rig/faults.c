#include "sim/rig/faults.h"

static bool hits_strobes(enum rig_fault_kind kind)
{
    return kind == RIG_FAULT_EXTRA_EDGE || kind == RIG_FAULT_LOST_EDGE ||
           kind == RIG_FAULT_BIT_ERROR;
}

/* Keeps the order, which is the order in which faults of the same instant strike. */
static void drop(struct rig *rig, size_t index)
{
    rig->fault_count--;
    memmove(&rig->faults[index], &rig->faults[index + 1],
            (rig->fault_count - index) * sizeof *rig->faults);
}

bool rig_add_fault(struct rig *rig, const struct rig_fault *fault, struct error *error)
{
    if (rig->fault_count == RIG_MAX_FAULTS) {
        return FAIL(error, "more than %d faults are pending", RIG_MAX_FAULTS);
    }
    struct rig_armed_fault *armed = &rig->faults[rig->fault_count++];
    *armed = (struct rig_armed_fault){.fault = *fault};
    if (armed->fault.from_ps < rig->now_ps) {
        armed->fault.from_ps = rig->now_ps;
    }
    if (armed->fault.from_ps < rig->fault_due_ps) {
        rig->fault_due_ps = armed->fault.from_ps;
    }
    rig->due_cycle = 0;
    return true;
}

static void inject(struct rig *rig, const struct rig_fault *fault)
{
    const bool two_chips = glcd_model_panel_of(rig->model)->chip == GLCD_MODEL_SED1520;
    const uint8_t instruction =
        (uint8_t)(fault->has_value ? fault->value : random_below(&rig->random, 256));

    for (unsigned half = 0; half < (two_chips ? 2u : 1u); half++) {
        glcd_model_inject(rig->model, rig->now_ps, half, false, instruction);
    }
}

static void slow_down(struct rig *rig, const struct rig_fault *fault)
{
    const uint32_t hz =
        fault->has_value ? fault->value * 1000 : rig->config.model.oscillator_hz / 2;

    glcd_model_set_oscillator(rig->model, hz);
}

/* Returns whether the fault stays in the schedule. */
static bool begin(struct rig *rig, const struct rig_fault *fault)
{
    switch (fault->kind) {
    case RIG_FAULT_INJECT:
        inject(rig, fault);
        break;
    case RIG_FAULT_SCRAMBLE:
        glcd_model_scramble(rig->model, random_next(&rig->random));
        break;
    case RIG_FAULT_PANEL_RESET:
        glcd_model_reset(rig->model, rig->now_ps);
        break;
    case RIG_FAULT_BROWN_OUT:
        glcd_model_brown_out(rig->model, rig->now_ps, random_next(&rig->random));
        break;
    case RIG_FAULT_SLOW:
        slow_down(rig, fault);
        break;
    case RIG_FAULT_DEAD:
        glcd_model_set_dead(rig->model, true);
        break;
    default:
        return true; /* it waits for the pins */
    }
    rig->faults_done++;
    return fault->until_ps != 0 && (fault->kind == RIG_FAULT_SLOW || fault->kind == RIG_FAULT_DEAD);
}

static void end(struct rig *rig, const struct rig_fault *fault)
{
    if (fault->kind == RIG_FAULT_SLOW) {
        glcd_model_set_oscillator(rig->model, rig->config.model.oscillator_hz);
    } else if (fault->kind == RIG_FAULT_DEAD) {
        glcd_model_set_dead(rig->model, false);
    }
}

/* Turns a random fault into one of a definite kind, and schedules the next of a series. */
static void draw_kind(struct rig *rig, struct rig_fault *fault)
{
    struct rig_fault next = *fault;
    struct error full; /* a series ends if hundreds of its glitches still wait for a strobe */

    *fault = (struct rig_fault){
        .kind = (enum rig_fault_kind)random_below(&rig->random, RIG_FAULT_RANDOM),
        .from_ps = fault->from_ps,
    };
    next.from_ps += next.value * GLCD_MODEL_MS;
    if (next.has_value && next.value > 0 && (next.until_ps == 0 || next.from_ps < next.until_ps)) {
        rig_add_fault(rig, &next, &full);
    }
}

static int64_t due_time(const struct rig_armed_fault *armed)
{
    if (!armed->begun) {
        return armed->fault.from_ps;
    }
    return armed->fault.until_ps != 0 ? armed->fault.until_ps : INT64_MAX;
}

static bool advance(struct rig *rig, struct rig_armed_fault *armed)
{
    if (armed->begun) {
        end(rig, &armed->fault);
        return false;
    }
    if (armed->fault.kind == RIG_FAULT_RANDOM) {
        draw_kind(rig, &armed->fault);
    }
    armed->begun = true;
    return begin(rig, &armed->fault);
}

void faults_run_due(struct rig *rig)
{
    int64_t next_ps = INT64_MAX;

    for (size_t i = 0; i < rig->fault_count;) {
        struct rig_armed_fault *armed = &rig->faults[i];
        if (due_time(armed) > rig->now_ps) {
            next_ps = due_time(armed) < next_ps ? due_time(armed) : next_ps;
            i++;
        } else if (!advance(rig, armed)) {
            drop(rig, i);
        }
    }
    rig->fault_due_ps = next_ps;
}

static void damage_strobe(struct rig *rig, enum rig_fault_kind kind)
{
    const uint32_t lines = rig->config.model.bus == GLCD_MODEL_BUS_4BIT ? 4 : 8;

    if (kind == RIG_FAULT_EXTRA_EDGE) {
        rig->damage.strobe_rings = true;
    } else if (kind == RIG_FAULT_LOST_EDGE) {
        rig->damage.strobe_lost = true;
    } else {
        rig->damage.flipped |= (uint8_t)(0x80u >> random_below(&rig->random, lines));
    }
    rig->faults_done++;
}

void faults_at_rise(struct rig *rig)
{
    rig->damage.strobe_lost = false;
    rig->damage.strobe_rings = false;
    rig->damage.flipped = 0;
    for (size_t i = 0; i < rig->fault_count;) {
        const struct rig_fault *fault = &rig->faults[i].fault;
        const bool threatens = rig->faults[i].begun && hits_strobes(fault->kind);
        if (threatens && (!fault->has_value || random_below(&rig->random, fault->value) == 0)) {
            damage_strobe(rig, fault->kind);
        }
        if (threatens && !fault->has_value) {
            drop(rig, i);
        } else {
            i++;
        }
    }
}

void faults_at_rest(struct rig *rig, bool strobe_ended)
{
    for (size_t i = 0; i < rig->fault_count; i++) {
        struct rig_fault *fault = &rig->faults[i].fault;
        if (!rig->faults[i].begun || fault->kind != RIG_FAULT_HOST_RESET) {
            continue;
        }
        if (fault->has_value && fault->value > 0 && strobe_ended) {
            fault->value--;
        }
        if (!fault->has_value || fault->value == 0) {
            rig->resets_host = true;
            rig->damage.frozen_until_ps = rig->now_ps + RIG_HOST_RESET_PS;
            rig->faults_done++;
            drop(rig, i);
            return;
        }
    }
}
