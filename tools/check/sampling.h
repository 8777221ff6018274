/* The sample rate of a capture, and whether it is high enough to trust. */
#ifndef TOOLS_CHECK_SAMPLING_H
#define TOOLS_CHECK_SAMPLING_H

#include "tools/check/arguments.h"

struct sampling {
    double hz;         /* 0 if the times are exact */
    int64_t period_ps; /* likewise */
    bool inferred;     /* nothing states the rate, though the times are samples */

    int64_t step_ps; /* the period, or with no stated rate the longest that fits the times */

    bool has_edge[2]; /* for E and E2 */
    int64_t edge_ps[2];
    uint64_t narrow; /* strobes, and gaps between them, that last one sample */
    int64_t first_narrow_ps;
    bool awaits_strobe; /* DB has a new value that is not its idle one */
    bool unstrobed;     /* such a value came and went without a strobe */
};

struct sampling sampling_choose(const struct arguments *arguments,
                                const struct capture_facts *facts, const struct change *changes,
                                size_t count);

/* Takes the sets of pins that change at an instant, and that are then high. */
void sampling_follow(struct sampling *sampling, int64_t time_ps, unsigned changed, unsigned high);

bool sampling_is_too_slow(const struct sampling *sampling, const glcd_model *model);

/* Warns if strobes may have been missed. */
void sampling_judge(const struct sampling *sampling, const glcd_model *model,
                    struct report *report);

#endif
