/* A decoded picture, between the format readers and the conversion to dots. */
#ifndef LIB_IMAGE_GREY_H
#define LIB_IMAGE_GREY_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "lib/error.h"

enum {
    IMAGE_MAX_SIDE = 16384,
    IMAGE_MAX_PIXELS = 64 << 20,
    GREY_WHITE = 255,
};

typedef struct {
    unsigned width, height;
    uint8_t *levels; /* row-major, 0 = black */
    bool by_alpha;   /* set before reading: what is opaque is black, whatever its colour */
    bool has_transparency;
    bool has_more_frames;
} grey_t;

/* Checks the size against the limits, so readers call it before they decode anything. */
bool grey_check_size(uint64_t width, uint64_t height, struct error *error);

/* Makes a white picture, if the size is within the limits. */
bool grey_create(grey_t *grey, uint64_t width, uint64_t height, struct error *error);

void grey_free(grey_t *grey);

/* The level of a pixel of this picture: its brightness (ITU-R BT.601) when laid over white. */
uint8_t grey_level(grey_t *grey, unsigned red, unsigned green, unsigned blue, unsigned alpha);

/* A file's bytes, also as a stream. Those of a text format are terminated. */
typedef struct {
    const uint8_t *data;
    size_t size;
    FILE *file;
} source_t;

/* Starts from a `grey` without levels, which the caller frees whatever the result. */
typedef bool grey_reader_t(const source_t *source, grey_t *grey, struct error *error);
grey_reader_t grey_read_png, grey_read_jpeg, grey_read_gif, grey_read_bmp, grey_read_netpbm,
    grey_read_xbm;

#endif
