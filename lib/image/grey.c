#include "lib/image/grey.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

bool grey_check_size(uint64_t width, uint64_t height, struct error *error)
{
    if (width == 0 || height == 0) {
        return FAIL(error, "the picture is empty: %" PRIu64 "x%" PRIu64, width, height);
    }
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS) {
        return FAIL(error,
                    "the picture is too large: %" PRIu64 "x%" PRIu64
                    ", and the limits are %d a side and %d megapixels",
                    width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS >> 20);
    }
    return true;
}

bool grey_create(grey_t *grey, uint64_t width, uint64_t height, struct error *error)
{
    if (!grey_check_size(width, height, error)) {
        return false;
    }
    grey->width = (unsigned)width;
    grey->height = (unsigned)height;
    grey->levels = malloc(width * height);
    if (grey->levels == NULL) {
        return FAIL(error, "out of memory");
    }
    memset(grey->levels, GREY_WHITE, width * height);
    return true;
}

void grey_free(grey_t *grey)
{
    free(grey->levels);
    *grey = (grey_t){0};
}

uint8_t grey_level(grey_t *grey, unsigned red, unsigned green, unsigned blue, unsigned alpha)
{
    grey->has_transparency |= alpha < 255;
    unsigned opaque = grey->by_alpha ? 0 : (299 * red + 587 * green + 114 * blue + 500) / 1000;
    return (uint8_t)((opaque * alpha + GREY_WHITE * (255 - alpha) + 127) / 255);
}
