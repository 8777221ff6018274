#include "sim/capture/spares.h"

#include "sim/capture/pin_names.h"

enum {
    MOST_PROBES = 64,
    CLOCK_CHANGES_A_STROBE = 8,
    STROBES_A_STRAY_ONE = 16, /* such as SCLK going to its idle level */
};

/* Analysers add these columns by themselves. */
static bool is_bookkeeping(const struct channel *channel)
{
    char plain[PLAIN_NAME_SIZE];
    return name_is_among(" trigger sample sampleinbuffer sampleinwindow index ",
                         name_plain(channel->name, plain));
}

static bool is_taken(const struct spares *spares, const struct wiring *wiring, uint64_t signal)
{
    bool taken = false;
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        taken |= wiring->taps[pin].channel && wiring->taps[pin].channel->signal == signal;
    }
    for (size_t i = 0; i < spares->count; i++) {
        taken |= spares->items[i].channel->signal == signal;
    }
    return taken;
}

void spares_choose(struct spares *spares, const struct channels *channels,
                   const struct wiring *wiring, bool from_analyser)
{
    bool whole_design = !from_analyser && channels->count > MOST_PROBES;
    for (size_t i = 0; i < channels->count && spares->count < MAX_SPARES; i++) {
        const struct channel *channel = &channels->items[i];
        if ((!whole_design || channels_share_scope(channel, wiring->taps[PIN_E].channel)) &&
            !is_taken(spares, wiring, channel->signal) && !is_bookkeeping(channel)) {
            spares->items[spares->count++] =
                (struct spare){.channel = channel, .value = SPARE_UNDEFINED};
        }
    }
}

static bool end_run(struct spare *spare, uint64_t strobes)
{
    uint64_t own = strobes - spare->strobes_before;
    spare->strobes_before = strobes;
    spare->strobes_at[spare->value != 0] += own;
    spare->strobed_runs += own > 0;
    return own > 0;
}

void spares_follow(struct spares *spares, size_t index, uint64_t value)
{
    struct spare *spare = &spares->items[index];
    if (value == spare->value || value == SPARE_UNDEFINED) {
        return;
    }
    if (spare->value == SPARE_UNDEFINED) {
        spare->strobes_before = spares->strobes;
    } else {
        spare->enclosed |= end_run(spare, spares->strobes) && spare->changes;
        spare->changes++;
    }
    spare->value = value;
}

enum spare_role spares_role(const struct spares *spares, size_t index)
{
    struct spare spare = spares->items[index];
    end_run(&spare, spares->strobes);
    if (!spare.changes) {
        return SPARE_STILL;
    }
    bool with_traffic = spare.enclosed || (spare.strobed_runs > 1 && spare.changes > 1);
    if (!with_traffic || spare.changes > CLOCK_CHANGES_A_STROBE * spares->strobes) {
        return SPARE_APART;
    }
    bool high = spare.strobes_at[1] > spare.strobes_at[0];
    if (spare.channel->width > 1 ||
        STROBES_A_STRAY_ONE * spare.strobes_at[!high] > spare.strobes_at[high]) {
        return SPARE_ALONG;
    }
    return high ? SPARE_FRAMES_HIGH : SPARE_FRAMES_LOW;
}
