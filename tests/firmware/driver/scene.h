/* A picture that uses everything that healing must restore. */
#ifndef TESTS_FIRMWARE_DRIVER_SCENE_H
#define TESTS_FIRMWARE_DRIVER_SCENE_H

#include "tests/firmware/driver/fixture.h"

#define HEALING_LIMIT (2000 * MS)

/* Each bus, each chip and each update mode. */
extern const glcd_config_t scene_configs[7];
#define SCENE_COUNT COUNT_OF(scene_configs)

/* Shows random graphics, with text and perhaps a glyph where there can be. Returns the glass. */
picture_t show_scene(bool with_glyph);

/* Lets healing go once round its whole list. */
void run_a_round(void);

/* Lets time pass until the glass is right and stays so for a round of healing. Returns when it
 * came right, counted from now, or more than HEALING_LIMIT if it did not. */
int64_t time_to_heal(const picture_t *right);

#endif
