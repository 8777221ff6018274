/* Every shape against its definition, worked out for each dot in integers that cannot overflow. */
#include "tests/firmware/gfx/scene.h"

#include <stdlib.h>

enum {
    ROUNDS = 3000
};

__extension__ typedef __int128 wide_t;

typedef struct {
    int32_t x, y;
} point_t;

typedef struct {
    int64_t x, y, width, height, radius;
} rounded_t;

static int64_t clamp(int64_t value, int64_t low, int64_t high)
{
    return value < low ? low : value > high ? high : value;
}

static bool in_rounded(const void *context, int64_t x, int64_t y)
{
    const rounded_t *box = context;
    if (x < box->x || x >= box->x + box->width || y < box->y || y >= box->y + box->height) {
        return false;
    }
    int64_t side = box->width < box->height ? box->width : box->height;
    int64_t r = clamp(clamp(box->radius, 0, (side - 1) / 2), 0, GLCD_GFX_MAX_RADIUS);
    int64_t dx = x - clamp(x, box->x + r, box->x + box->width - 1 - r);
    int64_t dy = y - clamp(y, box->y + r, box->y + box->height - 1 - r);
    return r == 0 || dx * dx + dy * dy < r * r + r;
}

static bool on_rim(const void *box, int64_t x, int64_t y)
{
    return in_rounded(box, x, y) && !(in_rounded(box, x - 1, y) && in_rounded(box, x + 1, y) &&
                                      in_rounded(box, x, y - 1) && in_rounded(box, x, y + 1));
}

/* Whether `across` is the nearest whole number to along * rise / run; a tie goes up. */
static bool is_nearest(wide_t along, wide_t across, wide_t run, wide_t rise)
{
    return along >= 0 && along <= run && across == (run ? (2 * along * rise + run) / (2 * run) : 0);
}

static bool on_segment(point_t a, point_t b, int64_t x, int64_t y)
{
    if (a.y > b.y) {
        return on_segment(b, a, x, y);
    }
    int64_t width = llabs((int64_t)b.x - a.x);
    int64_t height = (int64_t)b.y - a.y;
    int64_t dx = b.x < a.x ? a.x - x : x - a.x;
    return width > height ? is_nearest(dx, y - a.y, width, height)
                          : is_nearest(y - a.y, dx, height, width);
}

static bool on_line(const void *context, int64_t x, int64_t y)
{
    const point_t *p = context;
    return on_segment(p[0], p[1], x, y);
}

static bool on_triangle(const void *context, int64_t x, int64_t y)
{
    const point_t *p = context;
    return on_segment(p[0], p[1], x, y) || on_segment(p[1], p[2], x, y) ||
           on_segment(p[2], p[0], x, y);
}

static bool in_triangle(const void *context, int64_t x, int64_t y)
{
    const point_t *p = context;
    int turns = 0;
    for (int i = 0; i < 3; i++) {
        point_t a = p[i];
        point_t b = p[(i + 1) % 3];
        wide_t cross = ((wide_t)b.x - a.x) * (y - a.y) - ((wide_t)b.y - a.y) * (x - a.x);
        turns += (cross > 0) - (cross < 0);
    }
    return abs(turns) == 3 || on_triangle(context, x, y);
}

/* Two far points seldom have the frame between them, so often one mirrors the other. */
static void random_points(point_t p[3])
{
    for (int i = 0; i < 3; i++) {
        p[i].x = random_coordinate();
        p[i].y = random_coordinate();
    }
    if (pick(4) == 0) {
        p[0].x = (int32_t)pick(UINT32_MAX) >> pick(8);
        p[1].x = (int32_t)clamp(40 - (int64_t)p[0].x, INT32_MIN, INT32_MAX);
        p[0].y = (int32_t)pick(UINT32_MAX) >> pick(8);
        p[1].y = (int32_t)clamp(30 - (int64_t)p[0].y, INT32_MIN, INT32_MAX);
    }
}

static void test_pixels(void **state)
{
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        scene_t scene;
        scene_open(&scene);
        int32_t x = random_coordinate();
        int32_t y = random_coordinate();
        glcd_gfx_pixel(&scene.gfx, x, y);
        scene_close(&scene, in_rounded, &(rounded_t){x, y, 1, 1, 0}, false);
    }
}

static void test_rectangles(void **state)
{
    (void)state;
    for (int round = 0; round < 4 * ROUNDS; round++) {
        scene_t scene;
        scene_open(&scene);
        int32_t v[5];
        for (int i = 0; i < 5; i++) {
            v[i] = random_coordinate();
        }
        bool filled = round & 1;
        int32_t radius = round & 2 ? v[4] / 2 : 0;
        if (round & 2) {
            (filled ? glcd_gfx_fill_round_rect : glcd_gfx_round_rect)(&scene.gfx, v[0], v[1], v[2],
                                                                      v[3], radius);
        } else {
            (filled ? glcd_gfx_fill_rect : glcd_gfx_rect)(&scene.gfx, v[0], v[1], v[2], v[3]);
        }
        scene_close(&scene, filled ? in_rounded : on_rim,
                    &(rounded_t){v[0], v[1], v[2], v[3], radius}, filled);
    }
}

static void test_circles(void **state)
{
    (void)state;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        scene_t scene;
        scene_open(&scene);
        int32_t x = random_coordinate();
        int32_t y = random_coordinate();
        int32_t radius = random_coordinate() / 2;
        int64_t r = clamp(radius, INT32_MIN, GLCD_GFX_MAX_RADIUS);
        if (r > 100 && round & 2) {
            x = (int32_t)(20 - r * 3 / 5); /* the arc of a huge circle crosses the frame */
            y = (int32_t)(20 + r * 4 / 5);
        }
        bool filled = round & 1;
        (filled ? glcd_gfx_fill_circle : glcd_gfx_circle)(&scene.gfx, x, y, radius);
        scene_close(&scene, filled ? in_rounded : on_rim,
                    &(rounded_t){x - r, y - r, 2 * r + 1, 2 * r + 1, r}, filled);
    }
}

static void test_lines(void **state)
{
    (void)state;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        scene_t scene;
        point_t p[3];
        scene_open(&scene);
        random_points(p);
        glcd_gfx_line(&scene.gfx, p[0].x, p[0].y, p[1].x, p[1].y);
        scene_close(&scene, on_line, p, false);
    }
}

static void test_triangles(void **state)
{
    (void)state;
    for (int round = 0; round < 2 * ROUNDS; round++) {
        scene_t scene;
        point_t p[3];
        scene_open(&scene);
        random_points(p);
        bool filled = round & 1;
        (filled ? glcd_gfx_fill_triangle : glcd_gfx_triangle)(&scene.gfx, p[0].x, p[0].y, p[1].x,
                                                              p[1].y, p[2].x, p[2].y);
        scene_close(&scene, filled ? in_triangle : on_triangle, p, filled);
    }
}

static void test_clear_blanks_the_clip_whatever_the_ink(void **state)
{
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        scene_t scene;
        scene_open(&scene);
        glcd_gfx_clear(&scene.gfx);
        scene.ink = GLCD_INK_CLEAR;
        scene_close(&scene, in_rounded, &(rounded_t){0, 0, 1000, 1000, 0}, false);
    }
}

static void test_scroll_moves_whole_rows(void **state)
{
    (void)state;
    for (int round = 0; round < ROUNDS; round++) {
        scene_t scene;
        scene_open(&scene);
        int32_t rows = random_coordinate() / 2 - 8;
        glcd_gfx_scroll(&scene.gfx, rows);
        const glcd_frame_t *frame = &scene.frame;
        for (int64_t y = 0; y < frame->height; y++) {
            for (int x = 0; x < frame->stride * 8; x++) {
                int64_t from = x < frame->width ? y + rows : y;
                bool exists = from >= 0 && from < frame->height;
                int want = exists ? scene.before[from * frame->stride + x / 8] : 0;
                assert_false((want ^ frame->pixels[y * frame->stride + x / 8]) & 0x80 >> x % 8);
            }
        }
        memcpy(scene.before, frame->pixels, scene.size);
        scene_close(&scene, in_rounded, &(rounded_t){0}, false);
    }
}

static void test_a_quarter_turn_is_clockwise(void **state)
{
    (void)state;
    uint8_t pixels[4] = {0};
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, 8, 4, 1});
    glcd_gfx_set_rotation(&gfx, GLCD_ROTATE_90);
    assert_true(gfx.width == 4 && gfx.height == 8);
    glcd_gfx_line(&gfx, 0, 0, 2, 0);
    assert_memory_equal(pixels, ((uint8_t[]){1, 1, 1, 0}), sizeof pixels);
    glcd_gfx_set_clip(&gfx, 0, 0, 0, 0);
    assert_true(glcd_gfx_get_pixel(&gfx, 2, 0));
    assert_false(glcd_gfx_get_pixel(&gfx, 3, 0));
    assert_false(glcd_gfx_get_pixel(&gfx, INT32_MAX, INT32_MIN));
}

static void test_a_small_circle_is_round(void **state)
{
    (void)state;
    uint8_t pixels[7] = {0};
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, 7, 7, 1});
    glcd_gfx_circle(&gfx, 3, 3, 3);
    assert_memory_equal(pixels, ((uint8_t[]){0x38, 0x44, 0x82, 0x82, 0x82, 0x44, 0x38}), 7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_pixels),
        cmocka_unit_test(test_rectangles),
        cmocka_unit_test(test_circles),
        cmocka_unit_test(test_lines),
        cmocka_unit_test(test_triangles),
        cmocka_unit_test(test_clear_blanks_the_clip_whatever_the_ink),
        cmocka_unit_test(test_scroll_moves_whole_rows),
        cmocka_unit_test(test_a_quarter_turn_is_clockwise),
        cmocka_unit_test(test_a_small_circle_is_round),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
