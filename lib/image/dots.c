/* From grey levels to dots. Pure black and pure white stay so under every method, which keeps
 * line art and margins clean. */
#include "lib/image/dots.h"

#include <stdlib.h>
#include <string.h>

enum {
    MID_GREY = 128
};

/* Bends the scale so that `threshold` becomes mid-grey; it then sets the brightness of dithering.
 */
static int bend(int level, int threshold)
{
    if (level < threshold) {
        return level * MID_GREY / threshold;
    }
    return GREY_WHITE - (GREY_WHITE - level) * MID_GREY / (GREY_WHITE + 1 - threshold);
}

/* The 8x8 Bayer matrix, as levels from 2 to 254. */
static int ordered_threshold(unsigned x, unsigned y)
{
    unsigned rank = 0;
    for (unsigned bit = 0; bit < 3; bit++) {
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    }
    return (int)rank * 4 + 2;
}

/* `here` and `below` point at this dot's column in the errors, in sixteenths, of two rows. */
static bool diffuse(int level, int *here, int *below)
{
    if (level == 0 || level == GREY_WHITE) {
        return level == 0;
    }
    int wanted = level + *here / 16;
    bool dark = wanted < MID_GREY;
    int miss = dark ? wanted : wanted - GREY_WHITE;
    here[1] += 7 * miss;
    below[-1] += 3 * miss;
    below[0] += 5 * miss;
    below[1] += miss;
    return dark;
}

/* Returns the number of dark dots. */
static size_t convert_row(const grey_t *grey, const image_options_t *options, unsigned y, int *here,
                          int *below, uint8_t *out)
{
    size_t count = 0;
    for (unsigned x = 0; x < grey->width; x++) {
        int level = bend(grey->levels[(size_t)y * grey->width + x], (int)options->threshold);
        bool dark = level < MID_GREY;
        if (options->dither == IMAGE_DITHER_ORDERED) {
            dark = level < ordered_threshold(x, y);
        } else if (options->dither == IMAGE_DITHER_DIFFUSE) {
            dark = diffuse(level, here + x + 1, below + x + 1);
        }
        if (dark != options->invert) {
            out[x / 8] |= (uint8_t)(0x80 >> x % 8);
            count++;
        }
    }
    return count;
}

bool grey_to_dots(const grey_t *grey, const image_options_t *options, image_t *image,
                  struct error *error)
{
    unsigned stride = (grey->width + 7) / 8;
    size_t columns = grey->width + 2; /* a spare one at each edge */
    uint8_t *bits = calloc(grey->height, stride);
    int *errors = calloc(2 * columns, sizeof *errors);
    if (bits == NULL || errors == NULL) {
        free(bits);
        free(errors);
        return FAIL(error, "out of memory");
    }
    size_t dark = 0;
    for (unsigned y = 0; y < grey->height; y++) {
        int *here = errors + y % 2 * columns;
        int *below = errors + (y + 1) % 2 * columns;
        memset(below, 0, columns * sizeof *below);
        dark += convert_row(grey, options, y, here, below, bits + (size_t)y * stride);
    }
    free(errors);
    image->width = grey->width;
    image->height = grey->height;
    image->stride = stride;
    image->bits = bits;
    image->is_plain = dark == 0 || dark == (size_t)grey->width * grey->height;
    return true;
}
