/* A spinning cube beside the bus cycles that paint it. Each frame is drawn while the engine is
 * still sending the one before. */
#include "../example.h"
#include "glcd_fonts.h"

enum {
    FRAMES = 16,
    FRAME_MS = 60,
    TURN = 32,
    BAR_HEIGHT = 11,
    TRACES_HEIGHT = 36,
};

static const glcd_font_t *const font = &glcd_font_sans_11_ascii;

typedef struct {
    int32_t x, y;
} point_t;

/* length * sin(angle), where a whole turn is TURN. */
static int32_t sine(int32_t length, uint32_t angle)
{
    static const uint8_t half_wave[TURN / 2] = {0,   25,  49,  71,  91, 106, 118, 126,
                                                128, 126, 118, 106, 91, 71,  49,  25};
    const int32_t value = (length * half_wave[angle % (TURN / 2)] + 64) >> 7;
    return angle % TURN < TURN / 2 ? value : -value;
}

/* One upright face, which hangs from the edge a-b of the top. */
static void draw_side(glcd_gfx_t *gfx, point_t a, point_t b, int32_t height, const uint8_t *shade)
{
    glcd_gfx_set_pattern(gfx, shade);
    glcd_gfx_fill_triangle(gfx, a.x, a.y, b.x, b.y, b.x, b.y + height);
    glcd_gfx_fill_triangle(gfx, a.x, a.y, a.x, a.y + height, b.x, b.y + height);
    glcd_gfx_set_pattern(gfx, NULL);
    glcd_gfx_line(gfx, a.x, a.y, a.x, a.y + height);
    glcd_gfx_line(gfx, b.x, b.y, b.x, b.y + height);
    glcd_gfx_line(gfx, a.x, a.y + height, b.x, b.y + height);
}

/* Fits in a square of `size` at the bottom left. */
static void draw_cube(glcd_gfx_t *gfx, int32_t size, uint32_t angle)
{
    static const uint8_t shades[2][8] = {
        {0x88, 0x00, 0x22, 0x00, 0x88, 0x00, 0x22, 0x00},
        {0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55, 0xAA, 0x55},
    };
    const int32_t radius = (size * 7) >> 4;
    const int32_t height = size - radius - 2;
    point_t top[4];
    for (uint32_t i = 0; i < 4; i++, angle += TURN / 4) {
        top[i].x = size / 2 + sine(radius, angle);
        top[i].y = gfx->height - size + radius / 2 + sine(radius / 2, angle + TURN / 4);
    }
    for (uint32_t i = 0; i < 4; i++) {
        const point_t a = top[i];
        const point_t b = top[(i + 1) % 4];
        glcd_gfx_line(gfx, a.x, a.y, b.x, b.y);
        if (a.x < b.x) {
            draw_side(gfx, a, b, height, shades[i % 2]);
        }
    }
}

/* A signal that has the bits of `levels`, each two dots long, from `left` to the right edge. A bus
 * has its mirror image too. */
static void draw_trace(const glcd_gfx_t *gfx, int32_t left, int32_t top, uint32_t levels,
                       uint32_t phase, bool is_bus)
{
    int32_t from = left;
    for (int32_t x = left; x < gfx->width; x += 2, phase++) {
        const uint32_t high = levels >> phase % 32 & 1;
        if (high == (levels >> (phase + 1) % 32 & 1) && x + 2 < gfx->width) {
            continue;
        }
        for (uint32_t rail = 0; rail <= is_bus; rail++) {
            const int32_t y = high != rail ? top : top + 6;
            const int32_t slope = is_bus ? 2 : 0;
            glcd_gfx_line(gfx, from, y, x + 2 - slope, y);
            glcd_gfx_line(gfx, x + 2 - slope, y, x + 2, 2 * top + 6 - y);
        }
        from = x + 2;
    }
}

static void draw_traces(const glcd_gfx_t *gfx, int32_t left, uint32_t phase, bool tall)
{
    static const struct {
        char name[4];
        uint32_t levels;
    } traces[] = {{"E", 0x38383838}, {"DB", 0x00FF00FF}, {"RS", 0xFFFFFF00}};
    int32_t y = BAR_HEIGHT + (tall ? 5 : 4);
    for (uint32_t i = 0; i < (tall ? 3 : 2); i++, y += tall ? 12 : 10) {
        glcd_gfx_text(gfx, left, y - 2, font, traces[i].name);
        draw_trace(gfx, left + 15, y, traces[i].levels, phase, i == 1);
    }
}

static void draw_captions(glcd_gfx_t *gfx, int32_t left, bool tall)
{
    const int32_t bar_left = tall ? 0 : left;
    glcd_gfx_fill_round_rect(gfx, bar_left, 0, gfx->width - bar_left, BAR_HEIGHT + 1, 2);
    glcd_gfx_set_ink(gfx, GLCD_INK_CLEAR);
    glcd_gfx_text(gfx, bar_left + 4, 0, font, "glcd-engine");
    if (gfx->width - bar_left >= 100) {
        glcd_gfx_text(gfx, gfx->width - 35, 0, font, "RISC-V");
    }
    glcd_gfx_set_ink(gfx, GLCD_INK_SET);
    if (tall) {
        glcd_gfx_text(gfx, left, gfx->height - font->height - 1, font, "C, Verilog, glass");
    }
}

/* printf works too, but would make this program a sixth larger. */
static void print_number(uint32_t number, const char *suffix)
{
    if (number >= 10) {
        print_number(number / 10, "");
    }
    fputc('0' + (int)(number % 10), stdout);
    fputs(suffix, stdout);
}

int main(void)
{
    static glcd_t lcd;
    glcd_gfx_t gfx;
    puts("glcd-engine demo");
    start_panel(&lcd, &gfx);
    print_number((uint32_t)gfx.width, "x");
    print_number((uint32_t)gfx.height, " panel ready\n");

    const bool tall = gfx.height > 32;
    const int32_t cube = tall ? gfx.height - BAR_HEIGHT - 4 : gfx.height;
    const int32_t left = cube + 3;
    const uint32_t start = bsp_milliseconds();
    draw_captions(&gfx, left, tall);
    for (uint32_t frame = 1; frame <= FRAMES; frame++) {
        glcd_gfx_set_ink(&gfx, GLCD_INK_CLEAR);
        glcd_gfx_fill_rect(&gfx, 0, gfx.height - cube, cube, cube);
        glcd_gfx_fill_rect(&gfx, left, BAR_HEIGHT + 1, gfx.width, TRACES_HEIGHT);
        glcd_gfx_set_ink(&gfx, GLCD_INK_SET);
        draw_cube(&gfx, cube, frame + 1);
        draw_traces(&gfx, left, frame + 14, tall);
        must(glcd_present_blocking(&lcd));
        while (bsp_milliseconds() - start < frame * FRAME_MS) {
            bsp_idle();
        }
    }
    must(glcd_wait(&lcd));
    print_number(FRAMES, " frames in ");
    print_number(bsp_milliseconds() - start, " ms\n");
    return 0;
}
