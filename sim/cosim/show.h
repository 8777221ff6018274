/* The simulator's side of the viewer firmware: it hands over the pictures of --show, times them,
 * and looks at the glass to see that each one arrives. */
#ifndef SIM_COSIM_SHOW_H
#define SIM_COSIM_SHOW_H

#include "firmware/protocol/viewer.h"
#include "lib/image/image.h"
#include "sim/run/run.h"

struct slide {
    const char *path;
    image_t image;
    int64_t presented_ps, shown_ps;
    uint64_t writes;
    bool on_glass;
};

/* All zero is closed. */
struct show {
    struct slide *slides;
    size_t count;
    size_t given, shown;
    uint64_t writes_before; /* the slide that is being sent */
    uint32_t mailbox;       /* from the start of RAM */
};

/* Reads every picture, fitted to the panel. Call show_close() whether it succeeds or not. */
bool show_open(struct show *show, char *const *paths, size_t count, const glcd_model_panel *panel,
               const image_options_t *options, struct error *error);

void show_close(struct show *show);

/* Acts on a signal from the viewer. */
void show_signal(struct show *show, struct run *run, int64_t now_ps, uint8_t signal, uint8_t *ram);

/* The viewer starts again, from the picture that it had not finished or else from the last. */
void show_restart(struct show *show);

/* Adds the pictures to the JSON report, and fails the run if the glass was wrong. */
void show_finish(const struct show *show, struct run *run);

#endif
