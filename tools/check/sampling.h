/* The sample rate of a capture, and whether it is high enough to trust. */
#ifndef TOOLS_CHECK_SAMPLING_H
#define TOOLS_CHECK_SAMPLING_H

#include "tools/check/arguments.h"

struct sampling {
    double hz;         /* 0 if the times are exact */
    int64_t period_ps; /* likewise */
    bool inferred;     /* from the grid that the times lie on */

    bool has_edge[2]; /* for E and E2 */
    int64_t edge_ps[2];
    uint64_t narrow; /* strobes, and gaps between them, that last one sample */
    int64_t first_narrow_ps;
    unsigned data_changes; /* since the last edge of a strobe */
    bool unstrobed;        /* some value of DB came and went without one */
};

struct sampling sampling_choose(const struct arguments *arguments,
                                const struct capture_facts *facts, const struct change *changes,
                                size_t count);

/* Takes the set of pins that change at an instant. */
void sampling_follow(struct sampling *sampling, int64_t time_ps, unsigned changed);

/* Warns if strobes may have been missed. */
void sampling_judge(const struct sampling *sampling, const glcd_model *model,
                    struct report *report);

#endif
