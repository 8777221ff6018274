/* A heater's front panel. Each frame is drawn whole; the engine sends only what changed. */
#include "../example.h"
#include "glcd_fonts.h"

enum {
    SAMPLES = 40,
    SAMPLE_MS = 25
};

/* Temperatures are in tenths of a degree. */
enum {
    AMBIENT = 210,
    TARGET = 650,
    FULL_SCALE = 800
};

typedef struct {
    int32_t temperature, element, power; /* power is in percent */
    int16_t history[SAMPLES];
    int32_t count;
} heater_t;

/* Stands in for a sensor: a proportional controller heats an element, which heats the load. */
static void take_sample(heater_t *heater)
{
    const int32_t power = 30 + (TARGET - heater->temperature) / 2;
    heater->power = power < 0 ? 0 : power > 100 ? 100 : power;
    heater->element += (AMBIENT + heater->power * 15 - heater->element) / 8;
    heater->temperature += (heater->element - heater->temperature) / 14;
    heater->history[heater->count++] = (int16_t)heater->temperature;
}

static void draw_reading(const glcd_gfx_t *gfx, int32_t y, int32_t temperature)
{
    char text[24];
    snprintf(text, sizeof text, "%d.%d°", (int)temperature / 10, (int)temperature % 10);
    glcd_gfx_text(gfx, 0, y, &glcd_font_digits_16, text);
}

static void draw_power(glcd_gfx_t *gfx, int32_t y, int32_t width, int32_t power)
{
    char text[16];
    snprintf(text, sizeof text, "%d%%", (int)power);
    glcd_gfx_round_rect(gfx, 0, y, width, 13, 2);
    glcd_gfx_fill_rect(gfx, 2, y + 2, (width - 4) * power / 100, 9);
    glcd_gfx_set_ink(gfx, GLCD_INK_XOR); /* legible on the bar and off it */
    glcd_gfx_text_aligned(gfx, width / 2, y + 1, &glcd_font_sans_11, GLCD_ALIGN_CENTER, text);
    glcd_gfx_set_ink(gfx, GLCD_INK_SET);
}

static void draw_graph(glcd_gfx_t *gfx, int32_t left, int32_t top, const heater_t *heater)
{
    static const uint8_t shade[8] = {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00};
    const int32_t width = gfx->width - left;
    const int32_t height = gfx->height - top;
    const int32_t floor = gfx->height - 1;
    glcd_gfx_rect(gfx, left, top, width, height);
    for (int32_t x = left; x < gfx->width; x += 2) {
        glcd_gfx_pixel(gfx, x, floor - TARGET * height / FULL_SCALE);
    }
    glcd_gfx_set_pattern(gfx, shade);
    int32_t x0 = left;
    int32_t y0 = floor - AMBIENT * height / FULL_SCALE;
    for (int32_t i = 0; i < heater->count; i++) {
        const int32_t x1 = left + (i + 1) * (width - 1) / SAMPLES;
        const int32_t y1 = floor - heater->history[i] * height / FULL_SCALE;
        const int32_t lower = y0 > y1 ? y0 : y1;
        glcd_gfx_fill_rect(gfx, x0, lower, x1 - x0, floor - lower);
        glcd_gfx_line(gfx, x0, y0, x1, y1);
        x0 = x1;
        y0 = y1;
    }
    glcd_gfx_set_pattern(gfx, NULL);
}

static void draw(glcd_gfx_t *gfx, const heater_t *heater)
{
    enum {
        COLUMN = 50
    };
    const bool tall = gfx->height > 32;
    const int32_t top = tall ? 15 : 0;
    glcd_gfx_clear(gfx);
    if (tall) {
        glcd_gfx_text(gfx, 0, 0, &glcd_font_sans_11, "Heater");
        glcd_gfx_text_aligned(gfx, gfx->width, 0, &glcd_font_sans_11, GLCD_ALIGN_RIGHT, "→ 65°C");
        glcd_gfx_line(gfx, 0, 11, gfx->width - 1, 11);
        glcd_gfx_text(gfx, 0, gfx->height - 25, &glcd_font_sans_11, "Power");
    }
    draw_reading(gfx, tall ? top + 2 : 0, heater->temperature);
    draw_power(gfx, gfx->height - 13, COLUMN - 3, heater->power);
    draw_graph(gfx, COLUMN + 1, top, heater);
}

int main(void)
{
    static glcd_t lcd;
    static heater_t heater = {.temperature = AMBIENT, .element = AMBIENT};
    glcd_gfx_t gfx;
    start_panel(&lcd, &gfx);
    while (heater.count < SAMPLES) {
        take_sample(&heater);
        draw(&gfx, &heater);
        must(glcd_present(&lcd)); /* if the panel lags, the newest frame wins */
        bsp_sleep_ms(SAMPLE_MS);
    }
    must(glcd_wait(&lcd));
    return 0;
}
