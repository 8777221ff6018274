#include "sim/run/watchdog.h"

#include <string.h>

#define LOOK_PERIOD_PS (20 * GLCD_MODEL_MS)

enum watchdog_verdict watchdog_check(struct watchdog *watchdog, glcd_model *model, int64_t now_ps)
{
    /* Healing keeps the pins moving after a hang, so only the dots count. */
    if (now_ps >= watchdog->look_ps) {
        glcd_model_glass glass;
        glcd_model_glass_at(model, 0, &glass, NULL);
        if (memcmp(&glass, &watchdog->glass, sizeof glass) != 0) {
            watchdog->glass = glass;
            watchdog->alive_ps = now_ps;
        }
        watchdog->look_ps = now_ps + LOOK_PERIOD_PS;
    }
    if (now_ps - watchdog->alive_ps >= watchdog->timeout_ps) {
        return WATCHDOG_SILENT;
    }
    const bool endless = now_ps - watchdog->progress_ps >= WATCHDOG_TIMEOUTS * watchdog->timeout_ps;
    return endless ? WATCHDOG_ENDLESS : WATCHDOG_ALIVE;
}
