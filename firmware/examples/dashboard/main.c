/* A heater's front panel. Each frame is drawn whole; the engine sends only what changed. */
#include "../example.h"
#include "glcd_fonts.h"

enum {
    SAMPLES = 40,
    SAMPLE_MS = 25,
    GRAPH_LEFT = 51
};

/* Temperatures are in tenths of a degree. */
enum {
    AMBIENT = 210,
    TARGET = 650,
    FULL_SCALE = 800
};

typedef struct {
    int32_t temperature, element, power; /* power is in percent */
} heater_t;

/* The curve is kept in dots, because scaling is slow on a CPU with no multiplier. */
typedef struct {
    int32_t top, count;
    struct {
        int16_t x, y;
    } points[1 + SAMPLES];
} graph_t;

/* Stands in for a sensor: a proportional controller heats an element, which heats the load. */
static void take_sample(heater_t *heater)
{
    const int32_t power = 30 + (TARGET - heater->temperature) / 2;
    heater->power = power < 0 ? 0 : power > 100 ? 100 : power;
    heater->element += (AMBIENT + heater->power * 15 - heater->element) / 8;
    heater->temperature += (heater->element - heater->temperature) / 14;
}

static int32_t row_of(const glcd_gfx_t *gfx, const graph_t *graph, int32_t temperature)
{
    return gfx->height - 1 - temperature * (gfx->height - graph->top) / FULL_SCALE;
}

static void add_point(const glcd_gfx_t *gfx, graph_t *graph, int32_t temperature)
{
    const int32_t i = graph->count++;
    graph->points[i].x = (int16_t)(GRAPH_LEFT + i * (gfx->width - GRAPH_LEFT - 1) / SAMPLES);
    graph->points[i].y = (int16_t)row_of(gfx, graph, temperature);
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

static void draw_graph(glcd_gfx_t *gfx, const graph_t *graph)
{
    static const uint8_t shade[8] = {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00};
    const int32_t target = row_of(gfx, graph, TARGET);
    glcd_gfx_rect(gfx, GRAPH_LEFT, graph->top, gfx->width - GRAPH_LEFT, gfx->height - graph->top);
    for (int32_t x = GRAPH_LEFT; x < gfx->width; x += 2) {
        glcd_gfx_pixel(gfx, x, target);
    }
    glcd_gfx_set_pattern(gfx, shade);
    for (int32_t i = 1; i < graph->count; i++) {
        const int32_t x0 = graph->points[i - 1].x;
        const int32_t y0 = graph->points[i - 1].y;
        const int32_t x1 = graph->points[i].x;
        const int32_t y1 = graph->points[i].y;
        const int32_t lower = y0 > y1 ? y0 : y1;
        glcd_gfx_fill_rect(gfx, x0, lower, x1 - x0, gfx->height - 1 - lower);
        glcd_gfx_line(gfx, x0, y0, x1, y1);
    }
    glcd_gfx_set_pattern(gfx, NULL);
}

static void draw(glcd_gfx_t *gfx, const heater_t *heater, const graph_t *graph)
{
    const bool tall = graph->top != 0;
    glcd_gfx_clear(gfx);
    if (tall) {
        glcd_gfx_text(gfx, 0, 0, &glcd_font_sans_11, "Heater");
        glcd_gfx_text_aligned(gfx, gfx->width, 0, &glcd_font_sans_11, GLCD_ALIGN_RIGHT, "→ 65°C");
        glcd_gfx_line(gfx, 0, 11, gfx->width - 1, 11);
        glcd_gfx_text(gfx, 0, gfx->height - 25, &glcd_font_sans_11, "Power");
    }
    draw_reading(gfx, tall ? graph->top + 2 : 0, heater->temperature);
    draw_power(gfx, gfx->height - 13, GRAPH_LEFT - 4, heater->power);
    draw_graph(gfx, graph);
}

int main(void)
{
    static glcd_t lcd;
    static heater_t heater = {.temperature = AMBIENT, .element = AMBIENT};
    static graph_t graph;
    glcd_gfx_t gfx;
    start_panel(&lcd, &gfx);
    graph.top = gfx.height > 32 ? 15 : 0; /* a tall panel has room for a title */
    add_point(&gfx, &graph, heater.temperature);
    while (graph.count <= SAMPLES) {
        take_sample(&heater);
        add_point(&gfx, &graph, heater.temperature);
        draw(&gfx, &heater, &graph);
        must(glcd_present(&lcd)); /* if the panel lags, the newest frame wins */
        bsp_sleep_ms(SAMPLE_MS);
    }
    must(glcd_wait(&lcd));
    return 0;
}
