/* A picture that uses everything that healing must restore. */
#ifndef TESTS_FIRMWARE_DRIVER_SCENE_H
#define TESTS_FIRMWARE_DRIVER_SCENE_H

#include "tests/firmware/driver/fixture.h"

#define HEALING_LIMIT (2000 * MS)

/* Each bus and each chip, with and without the hidden page. */
extern const glcd_config_t scene_configs[6];
#define SCENE_COUNT COUNT_OF(scene_configs)

/* Shows random graphics, with text and a glyph on an ST7920. Returns the glass. */
picture_t show_scene(void);

/* Lets time pass until the glass is right and stays so for a round of healing. Returns when it
 * came right, counted from now, or more than HEALING_LIMIT if it did not. */
int64_t time_to_heal(const picture_t *right);

#endif
