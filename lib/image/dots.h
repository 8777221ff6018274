#ifndef LIB_IMAGE_DOTS_H
#define LIB_IMAGE_DOTS_H

#include "lib/image/fit.h"

typedef enum {
    IMAGE_DITHER_NONE,
    IMAGE_DITHER_DIFFUSE, /* Floyd-Steinberg: best for a still photograph */
    IMAGE_DITHER_ORDERED, /* 8x8 Bayer: steady from one frame to the next */
} image_dither_t;

typedef struct {
    unsigned threshold; /* 1..255: a grey level below it is dark */
    image_dither_t dither;
    image_fit_t fit;
    bool invert; /* of the whole frame, margins included */
    bool alpha;  /* take the shape from the transparency, and not from the colours */
} image_options_t;

#define IMAGE_OPTIONS_DEFAULT ((image_options_t){.threshold = 128})

/* The layout of PBM and of the engine's frame: rows from the top, leftmost dot in the top bit,
 * 1 = dark, spare bits 0. */
typedef struct {
    unsigned width, height;
    unsigned stride; /* bytes a row: (width + 7) / 8 */
    uint8_t *bits;
    bool is_plain;  /* all dots are alike */
    bool was_plain; /* it was drawn all white or all black, which the note does not mention */
    char note[256]; /* for the user: how it was fitted, and what was lost; or empty */
} image_t;

/* Fills in `image`, all but its note. */
bool grey_to_dots(const grey_t *grey, const image_options_t *options, image_t *image,
                  struct error *error);

#endif
