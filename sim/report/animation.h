/* A looping GIF of the glass, in the model's time. Only the part that changed is stored. */
#ifndef SIM_REPORT_ANIMATION_H
#define SIM_REPORT_ANIMATION_H

#include <stdio.h>

#include "lib/error.h"
#include "sim/report/look.h"

struct animation;

/* NULL if memory ran out. */
struct animation *animation_create(FILE *file, const struct look *look);

/* Accepts NULL. */
void animation_destroy(struct animation *animation);

/* Takes the frames, one each 20 ms, that fall before `time_ps`. Call it before each change of the
 * pins. A pause of over 10 s is cut to that. */
void animation_advance(struct animation *animation, glcd_model *model, int64_t time_ps);

/* Adds the final glass, which stays for a second more, and ends the file. */
bool animation_finish(struct animation *animation, glcd_model *model, int64_t time_ps,
                      struct error *error);

#endif
