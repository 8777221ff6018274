#include "tests/firmware/driver/scene.h"

#define LOOK_EVERY (10 * MS)

const glcd_config_t scene_configs[] = {
    {.panel = GLCD_PANEL_SG12864},
    {.panel = GLCD_PANEL_HS12832, .bus = GLCD_BUS_4BIT},
    {.panel = GLCD_PANEL_ST7920_192X32, .bus = GLCD_BUS_SERIAL},
    {.panel = GLCD_PANEL_SMG12864ZK, .bus = GLCD_BUS_4BIT, .update = GLCD_UPDATE_SCROLL},
    {.panel = GLCD_PANEL_FM12864, .bus = GLCD_BUS_SERIAL, .update = GLCD_UPDATE_TEAR_FREE},
    {.panel = GLCD_PANEL_ST7920_128X64, .bus = GLCD_BUS_4BIT, .update = GLCD_UPDATE_AUTO},
    {.panel = GLCD_PANEL_EDM10032},
};

picture_t show_scene(bool with_glyph)
{
    const picture_t picture = random_picture();
    picture_t before = picture; /* the same, three rows lower, for an engine that finds the move */
    memmove(&before.dots[3 * before.stride], picture.dots, (before.height - 3) * before.stride);
    show(&before);
    assert_ok(glcd_hint_scroll(&f.lcd, 32));
    show(&picture);
    if (glcd_text_init(&f.text, &f.lcd, &glcd_charset_gb2312) == GLCD_OK) {
        uint16_t rows[16];
        memcpy(rows, picture.dots, sizeof rows);
        assert_ok(with_glyph ? glcd_text_define_glyph(&f.text, 2, rows) : GLCD_OK);
        for (uint32_t row = 0; row < f.text.rows; row++) {
            assert_ok(glcd_text_write(&f.text, with_glyph ? "Heal 自愈" GLCD_TEXT_GLYPH_2 "\n"
                                                          : "Heal 自愈\n"));
        }
        assert_ok(glcd_text_set_shift(&f.text, -1));
    }
    assert_ok(glcd_wait(&f.lcd));
    return glass();
}

/* The engine's place in its list tells how long a round is, whatever the panel. */
static bool starts_round(uint32_t *place)
{
    const uint32_t before = *place;
    *place = f.bench->engine.state.sequencer.heal_at;
    return *place < before;
}

void run_a_round(void)
{
    uint32_t place = 0, start = f.bench->engine.state.sequencer.heal_at, rounds = 0;
    for (int64_t time = 0; rounds == 0 || (rounds == 1 && place <= start); time += MS) {
        assert_true(time < HEALING_LIMIT);
        bench_run(f.bench, MS);
        rounds += starts_round(&place);
    }
}

int64_t time_to_heal(const picture_t *right)
{
    int64_t healed_at = 0;
    uint32_t place = 0;
    uint32_t right_rounds = 0;
    for (int64_t time = 0; right_rounds < 2 && healed_at <= HEALING_LIMIT; time += LOOK_EVERY) {
        const picture_t seen = glass();
        right_rounds += starts_round(&place) || time > 2 * HEALING_LIMIT;
        if (!same_picture(&seen, right)) {
            healed_at = time + LOOK_EVERY;
            right_rounds = 0;
        }
        bench_run(f.bench, LOOK_EVERY);
    }
    return healed_at;
}
