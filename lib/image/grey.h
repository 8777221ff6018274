/* A decoded picture, between the format readers and the conversion to dots. */
#ifndef LIB_IMAGE_GREY_H
#define LIB_IMAGE_GREY_H

#include "lib/image/image.h"

enum {
    GREY_WHITE = 255
};

typedef struct {
    unsigned width, height;
    uint8_t *levels; /* row-major, 0 = black */
} grey_t;

/* Checks the size against the limits, so readers call it before they decode anything. */
bool grey_check_size(uint64_t width, uint64_t height, struct error *error);

/* Makes a white picture, if the size is within the limits. */
bool grey_create(grey_t *grey, uint64_t width, uint64_t height, struct error *error);

void grey_free(grey_t *grey);

/* The brightness (ITU-R BT.601) of a colour laid over white. */
uint8_t grey_level(unsigned red, unsigned green, unsigned blue, unsigned alpha);

/* Replaces the picture with one of the given size. `note` says what was done. */
bool grey_fit(grey_t *grey, unsigned width, unsigned height, image_fit_t fit, char *note,
              size_t note_size, struct error *error);

/* Fills in `image`, all but its note. */
bool grey_to_dots(const grey_t *grey, const image_options_t *options, image_t *image,
                  struct error *error);

/* The readers. Each starts from a zeroed `grey`, which the caller frees whatever the result. */
bool grey_read_png(const uint8_t *data, size_t size, grey_t *grey, struct error *error);
bool grey_read_jpeg(const uint8_t *data, size_t size, grey_t *grey, struct error *error);
bool grey_read_gif(const uint8_t *data, size_t size, grey_t *grey, struct error *error);
bool grey_read_bmp(const uint8_t *data, size_t size, grey_t *grey, struct error *error);
bool grey_read_netpbm(const uint8_t *data, size_t size, grey_t *grey, struct error *error);
bool grey_read_xbm(const char *text, grey_t *grey, struct error *error);

#endif
