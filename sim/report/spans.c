#include "sim/report/spans.h"

#include "lib/parse.h"

enum edge {
    E_RISES = 1 << 0,
    E_FALLS = 1 << 1,
    RS_RISES = 1 << 2,
    RS_FALLS = 1 << 3,
    RW_CHANGES = 1 << 4,
    DB_CHANGES = 1 << 5,
    ADDRESS_CHANGES = RS_RISES | RS_FALLS | RW_CHANGES,
};

struct interval {
    glcd_model_rule rule;
    unsigned from, to;
    bool may_coincide;
};

static const struct interval parallel_intervals[] = {
    {GLCD_MODEL_RULE_ADDRESS_SETUP, ADDRESS_CHANGES, E_RISES, true},
    {GLCD_MODEL_RULE_E_PULSE, E_RISES, E_FALLS, false},
    {GLCD_MODEL_RULE_DATA_SETUP, DB_CHANGES, E_FALLS, false},
    {GLCD_MODEL_RULE_DATA_HOLD, E_FALLS, DB_CHANGES, true},
    {GLCD_MODEL_RULE_ADDRESS_HOLD, E_FALLS, ADDRESS_CHANGES, true},
    {GLCD_MODEL_RULE_E_CYCLE, E_RISES, E_RISES, false},
};

static const struct interval serial_intervals[] = {
    {GLCD_MODEL_RULE_CS_SETUP, RS_RISES, E_RISES, true},
    {GLCD_MODEL_RULE_SID_SETUP, RW_CHANGES, E_RISES, true},
    {GLCD_MODEL_RULE_SID_HOLD, E_RISES, RW_CHANGES, false},
    {GLCD_MODEL_RULE_SCLK_HIGH, E_RISES, E_FALLS, false},
    {GLCD_MODEL_RULE_SCLK_LOW, E_FALLS, E_RISES, false},
    {GLCD_MODEL_RULE_SCLK_CYCLE, E_RISES, E_RISES, false},
    {GLCD_MODEL_RULE_CS_HOLD, E_RISES, RS_FALLS, true},
};

static unsigned edges_between(const glcd_model_pins *old, const glcd_model_pins *pins, bool second)
{
    bool was_high = second ? old->e2 : old->e;
    bool is_high = second ? pins->e2 : pins->e;
    bool db_changed = old->db_driven != pins->db_driven || ((old->db ^ pins->db) & pins->db_driven);
    return (is_high && !was_high ? E_RISES : 0U) | (was_high && !is_high ? E_FALLS : 0U) |
           (pins->rs && !old->rs ? RS_RISES : 0U) | (old->rs && !pins->rs ? RS_FALLS : 0U) |
           (pins->rw != old->rw ? RW_CHANGES : 0U) | (db_changed ? DB_CHANGES : 0U);
}

static struct span shortest(const struct excerpt *excerpt, const struct interval *interval,
                            bool second_strobe)
{
    struct span span = {.rule = interval->rule};
    const struct moment *start = NULL;
    for (size_t i = 1; i < excerpt->count; i++) {
        const struct moment *moment = &excerpt->moments[i];
        unsigned edges = edges_between(&moment[-1].pins, &moment->pins, second_strobe);
        bool starts = edges & interval->from;
        start = starts && interval->may_coincide ? moment : start;
        if (start && (edges & interval->to) &&
            (!span.found || moment->time_ps - start->time_ps < span.to_ps - span.from_ps)) {
            span.found = true;
            span.from_ps = start->time_ps;
            span.to_ps = moment->time_ps;
        }
        start = starts ? moment : start;
    }
    return span;
}

size_t spans_measure(const struct trace *trace, const glcd_model *model, bool serial,
                     struct span spans[GLCD_MODEL_RULE_COUNT])
{
    const struct interval *intervals = serial ? serial_intervals : parallel_intervals;
    size_t count = serial ? COUNT_OF(serial_intervals) : COUNT_OF(parallel_intervals);
    for (size_t i = 0; i < count; i++) {
        spans[i] = shortest(&trace->around_transfer, &intervals[i], trace->transfer.half);
        spans[i].required_ps = glcd_model_tally_of(model, intervals[i].rule)->limit_ps;
    }
    return count;
}

/* A change while E is high is found when E falls. It makes a negative hold, which ends there, or a
 * negative setup, which starts where E rose. */
struct span span_of_violation(const struct trace *trace)
{
    const glcd_model_finding *finding = &trace->violation;
    int64_t measured = glcd_model_rule_at(finding->rule)->timed ? finding->measured_ps : 0;
    int64_t to_ps = finding->time_ps;
    if (measured < 0) {
        bool setup = finding->rule == GLCD_MODEL_RULE_ADDRESS_SETUP;
        to_ps = setup ? trace->around_violation.from_ps : to_ps + measured;
    }
    return (struct span){finding->rule, true, to_ps - measured, to_ps, finding->required_ps};
}
