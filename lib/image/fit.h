#ifndef LIB_IMAGE_FIT_H
#define LIB_IMAGE_FIT_H

#include "lib/image/grey.h"

/* What to do with a picture whose size is not the one asked for. It is always centred. */
typedef enum {
    IMAGE_FIT_CONTAIN, /* scale, keeping its shape, until all of it shows */
    IMAGE_FIT_COVER,   /* scale, keeping its shape, until it fills the frame */
    IMAGE_FIT_STRETCH, /* scale each side to the frame's */
    IMAGE_FIT_CENTER,  /* do not scale: crop or pad */
} image_fit_t;

/* Replaces the picture with one of the given size. `note` says what was done. */
bool grey_fit(grey_t *grey, unsigned width, unsigned height, image_fit_t fit, char *note,
              size_t note_size, struct error *error);

#endif
