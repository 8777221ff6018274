/* Two screens in turn can overwrite each other for ever, because no single frame gains by going to
 * the hidden page. This stage notices a frame that brings back the one before last, and adds up
 * what such frames cost. Each time that comes to about a whole frame, it overrules the search with
 * a page flip, which leaves both screens in the panel's RAM. */
#include "hls/engine/stages.h"

#define FINGERPRINT_BITS 11
#define POLYNOMIAL       0x805u /* x^11 + x^2 + 1 */
#define UNIT_SHIFT       4      /* waste is counted in units of 32 writes */
#define WASTE_BITS       5

/* A CRC, so that a bar or a highlight in another place gives another fingerprint. */
static unsigned add_to_fingerprint(unsigned fingerprint, uint32_t words)
{
    const unsigned overflow = BITS(fingerprint >> (FINGERPRINT_BITS - 1), 1);
    const uint32_t folded = words ^ words >> FINGERPRINT_BITS ^ words >> 2 * FINGERPRINT_BITS;
    return fingerprint << 1 ^ (overflow ? POLYNOMIAL : 0) ^ folded;
}

static unsigned units_of_cost(const struct engine_state *now)
{
    return now->search.best_cost >> UNIT_SHIFT;
}

static bool frame_has_returned(const struct engine_state *now)
{
    return now->search.phase == CONCLUDE && now->rivalry.fingerprint == now->rivalry.before_last;
}

bool rivalry_needs_flip(const struct engine_state *now)
{
    return frame_has_returned(now) && (now->rivalry.waste + units_of_cost(now)) >> WASTE_BITS != 0;
}

void rivalry_step(struct rivalry *next, const struct engine_state *now, const struct engine_in *in)
{
    const struct rivalry *self = &now->rivalry;

    /* Only the first trial is sure to read the whole frame. */
    if (!is_searching(now)) {
        next->fingerprint = 1;
    } else if (now->search.trial == 0 && now->search.has_left) {
        next->fingerprint =
            BITS(add_to_fingerprint(self->fingerprint, in->snapshot_data), FINGERPRINT_BITS);
    }
    if (frame_has_returned(now)) {
        next->waste = BITS(self->waste + units_of_cost(now), WASTE_BITS);
    }
    /* A screen may be presented many times over before the other comes back. */
    if (now->search.phase == CONCLUDE && units_of_cost(now) != 0) {
        next->before_last = self->last;
        next->last = self->fingerprint;
    }
}
