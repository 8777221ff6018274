/* 1,000 random upsets, each at a random moment of healing, end with 1,000 right pictures. */
#include <stdio.h>

#include "tests/firmware/driver/scene.h"

#define UPSETS 1000u

/* The one instruction that cannot be mended is a reverse, 0x04 to 0x07 in the extended set. */
static uint32_t mendable_instruction(void)
{
    const glcd_model_st7920 *chip = glcd_model_st7920_state(f.model);
    uint32_t instruction;
    do {
        instruction = random_below(&f.random, random_below(&f.random, 2) == 0 ? 0x40 : 0x100);
    } while (chip != NULL && chip->extended && instruction >> 2 == 1);
    return instruction;
}

static void upset(void)
{
    static const enum rig_fault_kind kinds[] = {
        RIG_FAULT_EXTRA_EDGE, RIG_FAULT_LOST_EDGE,   RIG_FAULT_INJECT,    RIG_FAULT_INJECT,
        RIG_FAULT_SCRAMBLE,   RIG_FAULT_PANEL_RESET, RIG_FAULT_BROWN_OUT,
    };
    const enum rig_fault_kind kind = kinds[random_below(&f.random, COUNT_OF(kinds))];
    if (kind == RIG_FAULT_INJECT) {
        strike_with(kind, mendable_instruction());
    } else {
        strike(kind);
    }
}

/* None, the usual ones, and all that suit the update mode, with each way of taking G. */
static uint32_t readings_for(uint32_t turn)
{
    const uint32_t all =
        GLCD_MODEL_QUIRKS_ALL &
        ~(f.config.update == GLCD_UPDATE_IN_PLACE ? 0u : GLCD_MODEL_QUIRK_NO_SCROLL);
    const uint32_t sets[] = {0, GLCD_MODEL_QUIRKS_DEFAULT,
                             all & ~(uint32_t)GLCD_MODEL_QUIRK_GRAPHICS_FIRST, all};
    return sets[turn];
}

TEST(every_upset_is_healed_in_time)
{
    const uint32_t scenes = 4 * SCENE_COUNT;
    uint32_t done = 0, visible = 0;
    int64_t longest = 0;

    for (uint32_t scene = 0; scene < scenes; scene++) {
        configure(scene_configs[scene / 4]);
        f.rig.model.drop_when_busy = scene % 2 != 0;
        f.rig.model.quirks = readings_for(scene % 4);
        f.rig.wiring.low_nibble_grounded = f.config.bus == GLCD_BUS_4BIT && scene % 4 >= 2;
        f.rig.seed = scene;
        power_up();
        assert_ok(glcd_init(&f.lcd, &f.config));
        const picture_t right = show_scene(true);
        for (; done < UPSETS * (scene + 1) / scenes; done++) {
            bench_run(f.bench, random_below(&f.random, 900000) * US);
            upset();
            const int64_t time = time_to_heal(&right);
            if (time > HEALING_LIMIT) {
                fail_msg("upset %u on %s, bus %d, quirks 0x%X, was not healed", done,
                         f.rig.model.panel, f.config.bus, f.rig.model.quirks);
            }
            visible += time > 0;
            longest = time > longest ? time : longest;
        }
    }
    printf("# %u upsets, %u seen on the glass, all healed, the slowest in %.2f s\n", done, visible,
           (double)longest / (double)(1000 * MS));
    assert_int_equal(done, UPSETS);
    assert_true(visible > UPSETS / 2);
}
