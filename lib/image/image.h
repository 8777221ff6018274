/* Reads a picture file and turns it into one bit a dot. See docs/assets.md. */
#ifndef LIB_IMAGE_IMAGE_H
#define LIB_IMAGE_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "lib/error.h"

enum {
    IMAGE_MAX_FILE_BYTES = 64 << 20,
    IMAGE_MAX_SIDE = 16384,
    IMAGE_MAX_PIXELS = 64 << 20,
};

typedef enum {
    IMAGE_DITHER_NONE,
    IMAGE_DITHER_DIFFUSE, /* Floyd-Steinberg: best for a still photograph */
    IMAGE_DITHER_ORDERED, /* 8x8 Bayer: steady from one frame to the next */
} image_dither_t;

/* What to do with a picture whose size is not the one asked for. It is always centred. */
typedef enum {
    IMAGE_FIT_CONTAIN, /* scale, keeping its shape, until all of it shows */
    IMAGE_FIT_COVER,   /* scale, keeping its shape, until it fills the frame */
    IMAGE_FIT_STRETCH, /* scale each side to the frame's */
    IMAGE_FIT_CENTER,  /* do not scale: crop or pad */
} image_fit_t;

typedef struct {
    unsigned threshold; /* 1..255: a grey level below it is dark */
    image_dither_t dither;
    image_fit_t fit;
    bool invert; /* of the whole frame, margins included */
} image_options_t;

#define IMAGE_OPTIONS_DEFAULT ((image_options_t){.threshold = 128})

/* The layout of PBM and of the engine's frame: rows from the top, leftmost dot in the top bit,
 * 1 = dark, spare bits 0. */
typedef struct {
    unsigned width, height;
    unsigned stride; /* bytes a row: (width + 7) / 8 */
    uint8_t *bits;
    char note[96]; /* how the picture was fitted, for the user; empty if it had the right size */
} image_t;

/* Reads PNG, JPEG, BMP, GIF (first frame), XBM or any Netpbm form, told apart by content, and fits
 * it to width x height; 0 x 0 keeps its own size. Transparency shows white. "-" is stdin. The error
 * names the file and the cause; `image` then holds nothing to free. */
bool image_load(const char *path, unsigned width, unsigned height, const image_options_t *options,
                image_t *image, struct error *error);

/* The same for a file's bytes, at most IMAGE_MAX_FILE_BYTES of them. */
bool image_decode(const uint8_t *data, size_t size, unsigned width, unsigned height,
                  const image_options_t *options, image_t *image, struct error *error);

void image_free(image_t *image);

#endif
