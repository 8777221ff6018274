/* An application as it was written for release 0.1.0. Do not bring it up to date. */
#include <stdio.h>

#include "arrow.h"
#include "bsp.h"
#include "glcd_gfx.h"
#include "glcd_text.h"
#include "letters.h"

int main(void)
{
    static glcd_t lcd;
    glcd_config_t config;
    glcd_gfx_t gfx;

    bsp_glcd_config(&config);
    config.update = GLCD_UPDATE_SCROLL;
    bool ok = glcd_init(&lcd, &config) == GLCD_OK;
    glcd_gfx_init(&gfx, glcd_frame(&lcd));
    for (int32_t step = 0; ok && step < 3; step++) {
        glcd_gfx_scroll(&gfx, 8);
        glcd_gfx_bitmap(&gfx, 8 * step, 50, &arrow);
        glcd_gfx_text(&gfx, 40, 52, &letters, "kept");
        glcd_gfx_circle(&gfx, 100, 50, 4 + step);
        ok = glcd_hint_scroll(&lcd, step < 2 ? 8 : -16) == GLCD_OK &&
             glcd_present_blocking(&lcd) == GLCD_OK;
    }
    ok = ok && glcd_text_set_line(&lcd, 0, "Released") == GLCD_OK && glcd_wait(&lcd) == GLCD_OK;
    puts(ok ? "shown" : "failed");
    return !ok;
}
