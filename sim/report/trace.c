#include "sim/report/trace.h"

#include <string.h>

enum {
    MOST_AFTER_TRANSFER = 16,
    AROUND_VIOLATION = 4,
};

static const struct moment *moment_at(const struct trace *trace, uint64_t index)
{
    return &trace->ring[index % TRACE_LENGTH];
}

/* Copies from `lead_in` changes before the excerpt's start up to the latest change. */
static void cut(const struct trace *trace, struct excerpt *excerpt, unsigned lead_in)
{
    uint64_t oldest = trace->total > TRACE_LENGTH ? trace->total - TRACE_LENGTH : 0;
    uint64_t first = trace->total ? trace->total - 1 : 0;
    while (first > oldest && moment_at(trace, first)->time_ps > excerpt->from_ps) {
        first--;
    }
    first = first - oldest > lead_in ? first - lead_in : oldest;
    excerpt->awaited = 0;
    excerpt->count = (size_t)(trace->total - first);
    for (size_t i = 0; i < excerpt->count; i++) {
        excerpt->moments[i] = *moment_at(trace, first + i);
    }
}

/* Setup shows only where a pin changes before the strobe, and hold where it changes after it. */
static int score(const struct excerpt *excerpt, const glcd_model_transfer *transfer)
{
    bool data[2] = {false, false};
    bool address[2] = {false, false};
    for (size_t i = 1; i < excerpt->count; i++) {
        const struct moment *moment = &excerpt->moments[i];
        bool after = moment->time_ps >= transfer->time_ps;
        data[after] |= moment->pins.db != moment[-1].pins.db;
        address[after] |= moment->pins.rs != moment[-1].pins.rs;
    }
    return 1 + 16 * !transfer->read + 4 * (data[0] + data[1]) + address[0] + address[1];
}

static void consider_latest(struct trace *trace)
{
    cut(trace, &trace->around_latest, 0);
    int worth = score(&trace->around_latest, &trace->latest);
    if (worth > trace->transfer_score) {
        trace->transfer_score = worth;
        trace->transfer = trace->latest;
        trace->around_transfer = trace->around_latest;
    }
}

void trace_pins(struct trace *trace, int64_t time_ps, const glcd_model_pins *pins)
{
    const glcd_model_pins *last = &moment_at(trace, trace->total - 1)->pins;
    if (trace->total && memcmp(last, pins, sizeof *pins) == 0) {
        return;
    }
    bool strobe = (pins->e && !last->e) || (pins->e2 && !last->e2);
    trace->rose_ps = strobe ? time_ps : trace->rose_ps;
    trace->ring[trace->total++ % TRACE_LENGTH] = (struct moment){time_ps, *pins};
    if (trace->around_latest.awaited && (--trace->around_latest.awaited == 0 || strobe)) {
        consider_latest(trace);
    }
    if (trace->around_violation.awaited && --trace->around_violation.awaited == 0) {
        cut(trace, &trace->around_violation, AROUND_VIOLATION);
    }
}

void trace_transfer(struct trace *trace, const glcd_model_transfer *transfer)
{
    if (transfer->injected || trace->around_latest.awaited) {
        return;
    }
    trace->around_latest.from_ps = trace->has_latest ? trace->latest.time_ps : INT64_MIN;
    trace->around_latest.awaited = MOST_AFTER_TRANSFER;
    trace->has_latest = true;
    trace->latest = *transfer;
}

void trace_finding(struct trace *trace, const glcd_model_finding *finding)
{
    const glcd_model_rule_info *info = glcd_model_rule_at(finding->rule);
    if (trace->has_violation || finding->unresolved || info->kind != GLCD_MODEL_VIOLATION) {
        return;
    }
    trace->has_violation = true;
    trace->violation = *finding;
    int64_t measured = info->timed ? finding->measured_ps : 0;
    trace->around_violation.from_ps = measured < 0 ? trace->rose_ps : finding->time_ps - measured;
    trace->around_violation.awaited = AROUND_VIOLATION;
}

void trace_finish(struct trace *trace)
{
    if (trace->around_latest.awaited) {
        consider_latest(trace);
    }
    if (trace->around_violation.awaited) {
        cut(trace, &trace->around_violation, AROUND_VIOLATION);
    }
}
