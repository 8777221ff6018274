/* The loaders, against each layout's definition. */
#include "tests/firmware/gfx/scene.h"

#include <stdlib.h>

#include "glcd_load.h"

typedef struct {
    int32_t x, y, width, height;
    uint8_t *bytes;
    size_t stride;
    uint32_t flags;
    bool in_columns;
} picture_t;

static bool in_rectangle(const void *context, int64_t x, int64_t y)
{
    const picture_t *picture = context;
    return x >= picture->x && x - picture->x < picture->width && y >= picture->y &&
           y - picture->y < picture->height;
}

static bool is_dark(const void *context, int64_t x, int64_t y)
{
    const picture_t *picture = context;
    if (!in_rectangle(picture, x, y)) {
        return false;
    }
    const size_t column = (size_t)(x - picture->x);
    const size_t row = (size_t)(y - picture->y);
    const size_t at = picture->in_columns ? row / 8 * picture->stride + column
                                          : row * picture->stride + column / 8;
    const size_t bit = picture->in_columns ? row % 8 : 7 - column % 8;
    const bool is_one =
        picture->bytes[at] >> (picture->flags & GLCD_LOAD_REVERSE_BITS ? 7 - bit : bit) & 1;
    return is_one != ((picture->flags & GLCD_LOAD_INVERT) != 0);
}

static void test_rectangles_replace_what_is_beneath_them(void **state)
{
    (void)state;
    for (int round = 0; round < 4000; round++) {
        picture_t picture = {.flags = pick(4), .in_columns = round & 1};
        picture.x = random_coordinate() / 2 - 10;
        picture.y = random_coordinate() / 2 - 10;
        size_t width = 1 + pick(120);
        if (pick(4) == 0) { /* in whole words */
            picture.x = 32 * (int32_t)pick(3) - 32;
            width = 32 + 32 * pick(3);
        }
        const size_t height = 1 + pick(40);
        const size_t used = picture.in_columns ? width : (width + 7) / 8;
        picture.width = (int32_t)width;
        picture.height = (int32_t)height;
        picture.stride = used + pick(3);
        const size_t size = (height - 1) / (picture.in_columns ? 8 : 1) * picture.stride + used;
        picture.bytes = random_bytes(size);
        scene_t scene;
        scene_open(&scene);
        (picture.in_columns ? glcd_load_columns : glcd_load_rows)(
            &scene.gfx, picture.x, picture.y, picture.width, picture.height, picture.bytes,
            picture.stride, picture.flags);
        scene.ink = GLCD_INK_CLEAR;
        scene_expect(&scene, in_rectangle, &picture, false);
        scene.ink = GLCD_INK_SET;
        scene_close(&scene, is_dark, &picture, false);
        free(picture.bytes);
    }
}

static void test_no_bytes_or_no_size_change_nothing(void **state)
{
    (void)state;
    uint8_t pixels[1] = {0x5A};
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, 8, 1, 1});
    glcd_load_rows(&gfx, 0, 0, 8, 1, NULL, 1, 0);
    glcd_load_columns(&gfx, 0, 0, 8, 1, NULL, 8, 0);
    glcd_load_rows(&gfx, 4, 0, -3, 1, (const uint8_t[]){0}, 1, 0);
    glcd_load_columns(&gfx, 0, 0, 1, 0, (const uint8_t[]){0}, 1, 0);
    assert_int_equal(pixels[0], 0x5A);
}

static void test_tiles_are_repeated_and_cut_at_the_edge(void **state)
{
    (void)state;
    static const uint8_t corners[8] = {0x01, 0, 0, 0, 0, 0, 0, 0x80};
    uint8_t pixels[16][4] = {0};
    glcd_tiles_t tiles = {.whole_frames = false};
    glcd_gfx_init(&tiles.gfx, &(glcd_frame_t){pixels[0], 28, 16, 4});
    assert_true(glcd_load_tiles(&tiles, 1, 1, 1, 200, corners));
    assert_memory_equal(pixels,
                        ((uint8_t[16][4]){[8] = {0, 0x80, 0x80, 0x80}, [15] = {0, 1, 1, 0}}),
                        sizeof pixels);
}

static void test_a_whole_frame_of_tiles_is_presented_once(void **state)
{
    (void)state;
    static const uint8_t blank[16];
    uint8_t pixels[2 * 32];
    glcd_tiles_t tiles = {.whole_frames = true};
    glcd_gfx_init(&tiles.gfx, &(glcd_frame_t){pixels, 12, 32, 2});
    for (uint8_t sent = 0; sent < 8; sent++) {
        assert_int_equal(glcd_load_tiles(&tiles, 0, sent % 4, 2, 1, blank), sent % 4 == 3);
    }
    assert_true(glcd_load_tiles(&tiles, 0, 1, 2, 1, blank)); /* not from the top */
    assert_true(glcd_load_tiles(&tiles, 0, 0, 1, 1, blank)); /* not a full row */
    assert_true(glcd_load_tiles(&tiles, 1, 0, 2, 1, blank));
    assert_int_equal(tiles.rows_held, 0);
    tiles.whole_frames = false;
    assert_true(glcd_load_tiles(&tiles, 0, 0, 2, 1, blank));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(test_rectangles_replace_what_is_beneath_them),
        cmocka_unit_test(test_no_bytes_or_no_size_change_nothing),
        cmocka_unit_test(test_tiles_are_repeated_and_cut_at_the_edge),
        cmocka_unit_test(test_a_whole_frame_of_tiles_is_presented_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
