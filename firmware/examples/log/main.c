/* A scrolling log. With the scroll hint the panel moves the old lines itself, and only the new one
 * is sent. A panel that cannot scroll shows the same picture with more writes. */
#include "../example.h"
#include "glcd_fonts.h"

enum {
    LINES = 14,
    LINE_MS = 70
};

static const glcd_font_t *const font = &glcd_font_fixed_6x8;

static void log_line(glcd_t *lcd, const glcd_gfx_t *gfx, const char *line)
{
    glcd_gfx_scroll(gfx, font->height);
    glcd_gfx_text(gfx, 0, gfx->height - font->height, font, line);
    must(glcd_hint_scroll(lcd, font->height));
    must(glcd_present_blocking(lcd));
    puts(line);
}

int main(void)
{
    static const char *const events[] = {"pump on",   "valve open", "flow 3.2 l/min",
                                         "tank 21°C", "level high", "pump off"};
    static glcd_t lcd;
    glcd_gfx_t gfx;
    glcd_config_t config;
    bsp_glcd_config(&config);
    if (config.update == GLCD_UPDATE_IN_PLACE) { /* the simulator's options may choose another */
        config.update = GLCD_UPDATE_SCROLL;
    }
    must(glcd_init(&lcd, &config));
    glcd_gfx_init(&gfx, glcd_frame(&lcd));

    for (unsigned i = 0; i < LINES; i++) {
        char line[32];
        snprintf(line, sizeof line, "%03u %s", i + 1, events[i % (sizeof events / sizeof *events)]);
        log_line(&lcd, &gfx, line);
        bsp_sleep_ms(LINE_MS);
    }
    must(glcd_wait(&lcd));
    return 0;
}
