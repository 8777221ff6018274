/* Reads a picture file and turns it into one bit a dot. See docs/assets.md. */
#ifndef LIB_IMAGE_IMAGE_H
#define LIB_IMAGE_IMAGE_H

#include "lib/image/dots.h"

enum {
    IMAGE_MAX_FILE_BYTES = 64 << 20,
};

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
