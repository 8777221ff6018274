/* Prints the fewest writes that take a 128x64 ST7920 through the given pictures in place, as the
 * mean for each picture after the first: two for a changed word, and two for a run of them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/image/image.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    STRIDE = WIDTH / 8
};

static uint32_t writes_between(const uint8_t *before, const uint8_t *after)
{
    uint32_t writes = 0;
    for (uint32_t row = 0; row < HEIGHT / 2; row++) {
        bool in_run = false;
        for (uint32_t word = 0; word < 16; word++) {
            const uint32_t at = (row + word / 8 * HEIGHT / 2) * STRIDE + word % 8 * 2;
            const bool changed = memcmp(before + at, after + at, 2) != 0;
            writes += changed ? (in_run ? 2u : 4u) : 0;
            in_run = changed;
        }
    }
    return writes;
}

int main(int argc, char **argv)
{
    struct error error = {"usage: floor PICTURE PICTURE..."};
    if (argc < 3) {
        return error_report("floor", &error);
    }
    uint8_t before[STRIDE * HEIGHT];
    uint64_t writes = 0;
    for (int i = 1; i < argc; i++) {
        image_t image;
        if (!image_load(argv[i], WIDTH, HEIGHT, &IMAGE_OPTIONS_DEFAULT, &image, &error)) {
            return error_report("floor", &error);
        }
        writes += i > 1 ? writes_between(before, image.bits) : 0;
        memcpy(before, image.bits, sizeof before);
        image_free(&image);
    }
    printf("%.6f\n", (double)writes / (argc - 2));
    return EXIT_SUCCESS;
}
