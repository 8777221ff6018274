/* Finds the origin at which a frame takes the fewest writes. Each origin in turn is priced against
 * the shadow, two words a clock, and given up as soon as it costs as much as the best so far.
 *
 *   RESTING -> BEGIN -> SWEEP -> LAST_COMPARE -> LAST_ADD -> JUDGE -> BEGIN or CONCLUDE -> RESTING
 *
 * Costs are in pairs of writes: one for each word that differs, and one for each run's address.
 * The search only reads, and the scanner compares again, so no choice can spoil the picture. */
#include "hls/engine/stages.h"

#define MOVE_COST    2u /* the move list */
#define LEAST_GAIN   2u /* that any move must save */
#define GAIN_SHIFT   4  /* a move that displaces the picture must also save a sixteenth */
#define NO_BEST_COST 0x3FFu
#define FLIP_TRIAL   1u
#define LAST_TRIAL   63u

/* The origin shown is first. The one 32 rows away is next, and so wins ties: writing there
 * displaces nothing, and leaves the old picture whole for a later frame to return to. */
static unsigned origin_on_trial(const struct engine_state *now)
{
    unsigned distance = 0;
    for (unsigned bit = 0; bit < 6; bit++) {
        distance = distance << 1 | BITS(now->search.trial >> bit, 1);
    }
    return now->sequencer.shown_origin ^ distance;
}

/* What the origins after those two start with, so that a trifling gain displaces nothing. */
static unsigned handicap_of_displacing(unsigned cost_to_beat)
{
    const unsigned share = cost_to_beat >> GAIN_SHIFT;
    return MOVE_COST + (share < LEAST_GAIN ? LEAST_GAIN : share);
}

static bool is_beaten(const struct search *self)
{
    return self->cost >= self->best_cost;
}

struct search_wires search_signals(const struct engine_state *now)
{
    const struct search *self = &now->search;
    struct search_wires outputs = {0};
    outputs.finds_better = (self->phase == JUDGE && !is_beaten(self)) || rivalry_needs_flip(now);
    outputs.origin = BITS(origin_on_trial(now), 6);
    outputs.frame_at = BITS(st7920_frame_offset(now, self->line, 2u * self->pair) >> 2, 8);
    outputs.shadow_at =
        BITS(st7920_shadow_offset(outputs.origin + self->line, 2u * self->pair) >> 2, 9);
    return outputs;
}

static bool at_last_pair(const struct engine_state *now)
{
    return now->search.pair == BITS(now->settings.last_cell >> 1, 3);
}

static unsigned word_cost(bool differs, bool follows_one_that_differs)
{
    return !differs ? 0 : follows_one_that_differs ? 1 : 2;
}

/* A pair of words is addressed in one clock, compared in the next, and paid for in the third. */
static void step_pipeline(struct search *next, const struct engine_state *now,
                          const struct engine_in *in)
{
    const struct search *self = &now->search;
    const uint32_t changes = in->snapshot_data ^ in->shadow_data;

    next->has_left = self->phase == SWEEP;
    next->has_right = next->has_left && (!at_last_pair(now) || any(now->settings.last_cell, 1));
    next->starts_line = self->pair == 0;

    next->left_differs = self->has_left && any(changes, 0x0000FFFFu);
    next->right_differs = self->has_right && any(changes, 0xFFFF0000u);
    next->in_run = self->right_differs && !self->starts_line;

    const unsigned pair_cost = word_cost(self->left_differs, self->in_run) +
                               word_cost(self->right_differs, self->left_differs);
    next->cost = BITS(self->cost + BITS(pair_cost, 2), 10);
}

static void begin_trial(struct search *next, const struct search *self)
{
    next->phase = SWEEP;
    next->line = 0;
    next->pair = 0;
    next->cost = self->handicap;
}

static void sweep(struct search *next, const struct engine_state *now)
{
    const struct search *self = &now->search;
    next->pair = BITS(at_last_pair(now) ? 0 : self->pair + 1u, 3);
    if (at_last_pair(now)) {
        next->line = BITS(self->line + 1u, 5);
    }
    if (is_beaten(self)) {
        next->phase = JUDGE;
    } else if (at_last_pair(now) && self->line == PAGE_ROWS - 1) {
        next->phase = LAST_COMPARE;
    }
}

static void judge(struct search *next, const struct search *self)
{
    if (!is_beaten(self)) {
        next->best_cost = self->cost;
    }
    if (self->trial < FLIP_TRIAL) {
        next->handicap = MOVE_COST + LEAST_GAIN;
    } else if (self->trial == FLIP_TRIAL) {
        next->handicap = BITS(handicap_of_displacing(next->best_cost), 6);
    }
    next->trial = BITS(self->trial == LAST_TRIAL ? FLIP_TRIAL : self->trial + 1u, 6);
    next->phase = self->trial == LAST_TRIAL ? CONCLUDE : BEGIN;
}

void search_step(struct search *next, const struct engine_state *now, const struct engine_in *in,
                 const struct wires *wires)
{
    const struct search *self = &now->search;
    step_pipeline(next, now, in);
    if (self->phase == RESTING) {
        next->phase = wires->sequencer.starts_search ? BEGIN : RESTING;
        next->trial = 0;
        next->handicap = 0;
        next->best_cost = NO_BEST_COST;
    } else if (self->phase == BEGIN) {
        begin_trial(next, self);
    } else if (self->phase == SWEEP) {
        sweep(next, now);
    } else if (self->phase == JUDGE) {
        judge(next, self);
    } else if (self->phase == CONCLUDE) {
        next->phase = RESTING;
    } else {
        next->phase = self->phase == LAST_COMPARE ? LAST_ADD : JUDGE;
    }
    if (now->bus.aborting || !any(in->features, GLCD_FEATURE_SEARCH)) {
        next->phase = RESTING;
    }
}
