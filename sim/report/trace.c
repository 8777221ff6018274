#include "sim/report/trace.h"

#include <stdlib.h>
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
    uint64_t first = oldest;
    while (first + 1 < trace->total && moment_at(trace, first + 1)->time_ps <= excerpt->from_ps) {
        first++;
    }
    first = first - oldest > lead_in ? first - lead_in : oldest;
    excerpt->awaited = 0;
    excerpt->count = (size_t)(trace->total - first);
    for (size_t i = 0; i < excerpt->count; i++) {
        excerpt->moments[i] = *moment_at(trace, first + i);
    }
}

void trace_pins(struct trace *trace, int64_t time_ps, const glcd_model_pins *pins)
{
    const glcd_model_pins *last = &moment_at(trace, trace->total - 1)->pins;
    if (trace->total && memcmp(last, pins, sizeof *pins) == 0) {
        return;
    }
    bool strobe = (pins->e && !last->e) || (pins->e2 && !last->e2);
    trace->ring[trace->total++ % TRACE_LENGTH] = (struct moment){time_ps, *pins};
    if (trace->around_transfer.awaited && (--trace->around_transfer.awaited == 0 || strobe)) {
        cut(trace, &trace->around_transfer, 0);
    }
    if (trace->around_violation.awaited && --trace->around_violation.awaited == 0) {
        cut(trace, &trace->around_violation, AROUND_VIOLATION);
    }
}

/* Setup and hold can be seen only where RS and the data change. */
static int score(const glcd_model_transfer *transfer, const glcd_model_transfer *previous)
{
    return 1 + 8 * !transfer->read + 4 * (transfer->rs && !previous->rs) +
           2 * (transfer->value != previous->value) + (transfer->value % 0xFF != 0);
}

void trace_transfer(struct trace *trace, const glcd_model_transfer *transfer)
{
    if (transfer->injected) {
        return;
    }
    int worth = score(transfer, &trace->previous);
    if (worth > trace->transfer_score && !trace->around_transfer.awaited) {
        trace->transfer_score = worth;
        trace->transfer = *transfer;
        trace->around_transfer.from_ps = trace->has_previous ? trace->previous.time_ps : INT64_MIN;
        trace->around_transfer.awaited = MOST_AFTER_TRANSFER;
    }
    trace->has_previous = true;
    trace->previous = *transfer;
}

void trace_finding(struct trace *trace, const glcd_model_finding *finding)
{
    const glcd_model_rule_info *info = glcd_model_rule_at(finding->rule);
    if (trace->has_violation || finding->unresolved || info->kind != GLCD_MODEL_VIOLATION) {
        return;
    }
    trace->has_violation = true;
    trace->violation = *finding;
    trace->around_violation.from_ps =
        finding->time_ps - (info->timed ? llabs(finding->measured_ps) : 0);
    trace->around_violation.awaited = AROUND_VIOLATION;
}

void trace_finish(struct trace *trace)
{
    if (trace->around_transfer.awaited) {
        cut(trace, &trace->around_transfer, 0);
    }
    if (trace->around_violation.awaited) {
        cut(trace, &trace->around_violation, AROUND_VIOLATION);
    }
}
