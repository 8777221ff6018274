#include <stdlib.h>

#include "glcd_raw.h"
#include "tests/firmware/driver/fixture.h"

static picture_t with_some_dots_flipped(picture_t picture, uint32_t count)
{
    while (count-- > 0) {
        const uint32_t x = random_below(&f.random, picture.width);
        flip_dot(&picture, x, random_below(&f.random, picture.height));
    }
    return picture;
}

static picture_t inverse_of(picture_t picture)
{
    for (uint32_t at = 0; at < picture.stride * picture.height; at++) {
        picture.dots[at] ^= 0xFF;
    }
    return picture;
}

static bool area_differs(const picture_t *a, const picture_t *b, uint32_t x, uint32_t y,
                         uint32_t width, uint32_t height)
{
    for (uint32_t at = 0; at < width * height; at++) {
        if (dot_of(a, x + at % width, y + at / width) !=
            dot_of(b, x + at % width, y + at / width)) {
            return true;
        }
    }
    return false;
}

/* Each changed word or column, and two address bytes for each run of them. */
static uint64_t fewest_writes(const picture_t *a, const picture_t *b)
{
    const bool sed1520 = glcd_model_panel_of(f.model)->chip == GLCD_MODEL_SED1520;
    const uint32_t width = sed1520 ? 1 : 16;
    const uint32_t height = sed1520 ? 8 : 1;
    uint64_t writes = 0;
    for (uint32_t y = 0; y < 32; y += height) {
        bool in_run = false;
        for (uint32_t x = 0; x < a->width * a->height / 32; x += width) {
            const bool changed =
                area_differs(a, b, x % a->width, y + x / a->width * 32, width, height);
            const bool continues = in_run && !(sed1520 && x == a->width / 2);
            writes += changed ? (sed1520 ? 1u : 2u) + (continues ? 0u : 2u) : 0;
            in_run = changed;
        }
    }
    return writes;
}

TEST(every_panel_and_bus_gets_only_what_changed)
{
    for (uint32_t choice = 0; choice < 3 * GLCD_PANEL_COUNT; choice++) {
        const glcd_config_t config = {
            .panel = choice / 3, .bus = choice % 3, .no_healing = true, .clock_hz = TEST_CLOCK_HZ};
        if (glcd_check_config(&config, NULL) == GLCD_ERROR_NEEDS_8BIT) {
            continue;
        }
        start(config);
        picture_t before = blank_picture();
        for (uint32_t dots = 2000; dots > 0; dots /= 12) {
            const picture_t after = with_some_dots_flipped(before, dots);
            assert_int_equal(show(&after), fewest_writes(&before, &after));
            before = after;
        }
        assert_int_equal(show(&before), 0);
        assert_int_equal(glcd_model_reads(f.model), 0);
        assert_clean();
    }
}

static picture_t frames[8];
static uint32_t frames_done;

static void note_frame(void *context)
{
    uint32_t *shown = context;
    const picture_t seen = glass();
    uint32_t which = 0;
    while (which < 8 && !same_picture(&seen, &frames[which])) {
        which++;
    }
    assert_true(which < 8);
    *shown = *shown * 10 + which + 1;
    frames_done++;
}

static void take_interrupt(struct bench *bench)
{
    if (bench->engine.out.irq) {
        bench->after_access = NULL;
        glcd_handle_interrupt(&f.lcd);
        bench->after_access = take_interrupt;
    }
}

/* Returns the frames that reached the glass, whole, as the digits of a number. */
static uint32_t present_in_a_rush(glcd_update_t update, bool blocking)
{
    uint32_t shown = 0;
    start((glcd_config_t){.panel = GLCD_PANEL_HS12832, .update = update, .no_healing = true});
    assert_ok(glcd_on_frame_done(&f.lcd, note_frame, &shown));
    f.bench->after_access = take_interrupt;
    for (uint32_t i = 0; i < 5; i++) {
        frames[i] = random_picture();
        assert_ok(glcd_load_buffer(&f.lcd, frames[i].dots));
        assert_ok(blocking ? glcd_present_blocking(&f.lcd) : glcd_present(&f.lcd));
    }
    assert_int_equal(glcd_poll(&f.lcd), GLCD_PENDING);
    assert_ok(glcd_wait(&f.lcd));
    assert_ok(glcd_poll(&f.lcd));
    assert_clean();
    return shown;
}

TEST(waiting_skips_no_frame)
{
    assert_int_equal(present_in_a_rush(GLCD_UPDATE_IN_PLACE, true), 12345);
    assert_int_equal(present_in_a_rush(GLCD_UPDATE_TEAR_FREE, true), 12345);
}

TEST(the_newest_frame_wins_and_none_is_mixed)
{
    assert_int_equal(present_in_a_rush(GLCD_UPDATE_IN_PLACE, false), 15);
    assert_int_equal(present_in_a_rush(GLCD_UPDATE_TEAR_FREE, false), 15);
}

TEST(presenting_without_pause_starves_nothing)
{
    uint32_t shown = 0;
    start((glcd_config_t){.panel = GLCD_PANEL_HS12832});
    frames[0] = random_picture();
    frames[1] = inverse_of(frames[0]);
    frames_done = 0;
    assert_ok(glcd_on_frame_done(&f.lcd, note_frame, &shown));
    f.bench->after_access = take_interrupt;
    const int64_t end = bench_now(f.bench) + 300 * MS;
    for (uint32_t i = 0; bench_now(f.bench) < end; i++) {
        assert_ok(glcd_present_buffer(&f.lcd, frames[i % 2].dots));
    }
    assert_true(frames_done >= 5); /* a full frame takes 48 ms */
}

static void count_frame(void *count)
{
    ++*(uint32_t *)count;
}

TEST(an_interrupt_during_a_second_init_is_still_cleared)
{
    uint32_t count = 0;
    start((glcd_config_t){.panel = GLCD_PANEL_EDM10032});
    assert_ok(glcd_on_frame_done(&f.lcd, count_frame, &count));
    assert_ok(glcd_present(&f.lcd));
    bench_run(f.bench, 50 * MS);
    f.bench->after_access = take_interrupt;
    assert_ok(glcd_init(&f.lcd, &f.config));
    assert_int_equal(count, 1);

    assert_ok(glcd_present(&f.lcd));
    assert_ok(glcd_wait(&f.lcd));
    glcd_handle_interrupt(&f.lcd);
    assert_int_equal(count, 1);
}

TEST(an_odd_address_loads_as_an_even_one)
{
    uint8_t bytes[GLCD_FRAME_MAX_BYTES + 1];
    start((glcd_config_t){0});
    const picture_t picture = random_picture();
    memcpy(bytes + 1, picture.dots, sizeof picture.dots);
    assert_ok(glcd_present_buffer(&f.lcd, bytes + 1));
    assert_ok(glcd_wait(&f.lcd));
    assert_glass(&picture);
    assert_int_equal(glcd_present_buffer(&f.lcd, NULL), GLCD_ERROR_ARGUMENT);
}

static picture_t moved_up(const picture_t *before, int32_t rows)
{
    picture_t after = random_picture();
    for (int32_t y = 0; y < (int32_t)after.height; y++) {
        if (y + rows >= 0 && y + rows < (int32_t)after.height) {
            memcpy(&after.dots[(uint32_t)y * after.stride],
                   &before->dots[(uint32_t)(y + rows) * after.stride], after.stride);
        }
    }
    return after;
}

TEST(a_scroll_hint_sends_only_the_new_rows)
{
    start((glcd_config_t){.update = GLCD_UPDATE_SCROLL, .no_healing = true});
    picture_t picture = random_picture();
    show(&picture);
    for (uint32_t step = 0; step < 24; step++) {
        const int32_t rows = step < 20 ? 5 : -5;
        picture = moved_up(&picture, rows);
        assert_ok(glcd_hint_scroll(&f.lcd, rows));
        assert_true(show(&picture) <= 5 * 34 + 3); /* five of the chip's rows, and the move */
    }
    assert_int_equal(show(&picture), 0);
    assert_clean();
}

TEST(auto_finds_the_move_with_no_hint_and_has_no_text)
{
    start((glcd_config_t){.update = GLCD_UPDATE_AUTO, .no_healing = true});
    picture_t picture = random_picture();
    show(&picture);
    for (int32_t rows = -7; rows <= 7; rows += 2) {
        picture = moved_up(&picture, rows);
        assert_true(show(&picture) <= (uint32_t)abs(rows) * 34 + 3);
    }
    assert_int_equal(glcd_text_init(&f.text, &f.lcd, NULL), GLCD_ERROR_UPDATE_MODE);
    assert_int_equal(glcd_text_set_line(&f.lcd, 0, "x"), GLCD_ERROR_UPDATE_MODE);

    assert_ok(glcd_raw_command(&f.lcd, 0, 0x02)); /* the frame after it goes to both pages */
    show(&picture);
    picture = moved_up(&picture, 2);
    assert_true(show(&picture) <= 2 * 34 + 3);
    assert_clean();
}

TEST(a_wrong_hint_costs_only_writes)
{
    static const glcd_config_t configs[] = {
        {.update = GLCD_UPDATE_SCROLL},
        {.update = GLCD_UPDATE_SCROLL, .panel = GLCD_PANEL_ST7920_160X32},
        {.update = GLCD_UPDATE_SCROLL, .panel = GLCD_PANEL_EDM10032},
        {.update = GLCD_UPDATE_AUTO, .panel = GLCD_PANEL_ST7920_256X32},
        {.update = GLCD_UPDATE_AUTO, .panel = GLCD_PANEL_EDM10032},
        {.update = GLCD_UPDATE_TEAR_FREE},
        {.update = GLCD_UPDATE_IN_PLACE},
    };
    static const int32_t hints[] = {7, -40, 32, INT32_MIN, INT32_MAX};
    for (size_t i = 0; i < COUNT_OF(configs); i++) {
        start(configs[i]);
        picture_t picture = blank_picture();
        for (size_t hint = 0; hint < COUNT_OF(hints); hint++) {
            picture = with_some_dots_flipped(picture, 30);
            assert_ok(glcd_hint_scroll(&f.lcd, hints[hint]));
            show(&picture);
        }
        assert_clean();
    }
}

static int64_t flipped_at;
static uint32_t flips, scroll;

static void watch_pages(const glcd_model_transfer *transfer)
{
    const picture_t seen = glass();
    assert_true(same_picture(&seen, &frames[0]) || same_picture(&seen, &frames[1]));
    if (glcd_model_st7920_state(f.model)->scroll != scroll) {
        scroll = glcd_model_st7920_state(f.model)->scroll;
        flipped_at = transfer->time_ps;
        flips++;
    } else if (transfer->rs && flips > 0) {
        assert_true(transfer->time_ps - flipped_at >= glcd_model_scan_ps(f.model));
    }
}

TEST(tear_free_shows_whole_pages_with_their_text_and_rests_the_old_one)
{
    start((glcd_config_t){.update = GLCD_UPDATE_TEAR_FREE});
    assert_ok(glcd_text_init(&f.text, &f.lcd, NULL));
    assert_ok(glcd_text_write(&f.text, "top\n\n\nbottom"));
    assert_line(3, "bottom");
    frames[0] = glass();
    frames[1] = inverse_of(frames[0]);
    const picture_t drawn[] = {blank_picture(), inverse_of(blank_picture())};

    f.on_transfer = watch_pages;
    for (uint32_t i = 0; i < 6; i++) {
        assert_ok(glcd_load_buffer(&f.lcd, drawn[(i + i / 3 + 1) % 2].dots));
        assert_ok(glcd_present_blocking(&f.lcd));
    }
    assert_ok(glcd_wait(&f.lcd));
    assert_int_equal(flips, 6);
    assert_glass(&frames[1]);
    assert_clean();
}
