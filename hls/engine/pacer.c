/* Counts the time since the panel began to execute its last byte.
 * Here and in the strobe, a time is over once its counter has equalled the register. A register
 * that changes in mid-count can thus lengthen a wait, but never cut it below both of its values. */
#include "hls/engine/stages.h"

unsigned pacer_ticks(const struct pacer *pacer)
{
    return pacer->elapsed >> GLCD_TICK_SHIFT;
}

static bool byte_is_over(const struct engine_state *now)
{
    return now->pacer.byte_over || BITS(now->pacer.elapsed, 14) == now->settings.byte_time;
}

static bool switch_is_over(const struct engine_state *now)
{
    return now->pacer.switch_over || BITS(now->pacer.elapsed, 14) == now->settings.switch_time;
}

bool pacer_allows(const struct engine_state *now, bool switched)
{
    return byte_is_over(now) && (!switched || switch_is_over(now));
}

void pacer_step(struct pacer *next, const struct engine_state *now, bool restart)
{
    if (restart) {
        *next = (struct pacer){.elapsed = 1};
    } else {
        next->elapsed = BITS(now->pacer.elapsed + 1u, 22);
        next->byte_over = byte_is_over(now);
        next->switch_over = switch_is_over(now);
    }
}
