/* The channels that carry no pin. They are watched, so that none is dropped unsaid. */
#ifndef SIM_CAPTURE_SPARES_H
#define SIM_CAPTURE_SPARES_H

#include "sim/capture/wiring.h"

#define SPARE_UNDEFINED UINT64_MAX

enum {
    MAX_SPARES = 1024
};

/* A run is a time in which the channel keeps one value. */
struct spare {
    const struct channel *channel;
    uint64_t value, changes;
    uint64_t strobes_before; /* the present run */
    uint64_t strobes_at[2];  /* in earlier runs at 0, and at any other value */
    uint64_t strobed_runs;   /* earlier runs that had a strobe */
    bool enclosed;           /* a change began one of those, and another ended it */
};

struct spares {
    uint64_t strobes; /* rising edges of E and E2 so far */
    size_t count;
    struct spare items[MAX_SPARES];
};

enum spare_role {
    SPARE_STILL,
    SPARE_APART,      /* it changes only before or after the traffic, or runs freely like a clock */
    SPARE_ALONG,      /* it changes between strobes */
    SPARE_FRAMES_LOW, /* it is low during the strobes, and high around them */
    SPARE_FRAMES_HIGH,
};

/* Picks the channels that `wiring` leaves out; among many, only those beside the strobe.
 */
void spares_choose(struct spares *spares, const struct channels *channels,
                   const struct wiring *wiring, bool from_analyser);

/* Gives a channel's present value, or anything that is equal exactly when the values are. */
void spares_follow(struct spares *spares, size_t index, uint64_t value);

enum spare_role spares_role(const struct spares *spares, size_t index);

#endif
