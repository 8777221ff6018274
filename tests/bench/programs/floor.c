/* Prints the fewest writes that take a 128x64 ST7920 through the given pictures, as the mean for
 * each picture after the first: two for a changed word, and two for a run of them. With
 * --any-origin each picture takes the cheapest of the 64 origins, and a move costs three writes. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/image/image.h"

enum {
    WIDTH = 128,
    HEIGHT = 64,
    STRIDE = WIDTH / 8,
    ORIGINS = 64,
    MOVE_WRITES = 3
};

/* The chip shows 32 of its 64 rows, from the origin on. Each holds two rows of the picture. */
typedef struct {
    uint8_t rows[ORIGINS][2 * STRIDE];
    uint32_t origin;
} chip_t;

/* Puts the picture at an origin, and counts the writes. */
static uint32_t show(chip_t *chip, const uint8_t *picture, uint32_t origin)
{
    uint32_t writes = origin != chip->origin ? MOVE_WRITES : 0;
    chip->origin = origin;
    for (uint32_t row = 0; row < HEIGHT / 2; row++) {
        bool in_run = false;
        for (uint32_t word = 0; word < 16; word++) {
            const uint8_t *wanted = picture + (row + word / 8 * HEIGHT / 2) * STRIDE + word % 8 * 2;
            uint8_t *held = &chip->rows[(origin + row) % ORIGINS][2 * word];
            const bool changed = memcmp(held, wanted, 2) != 0;
            writes += changed ? (in_run ? 2u : 4u) : 0;
            in_run = changed;
            memcpy(held, wanted, 2);
        }
    }
    return writes;
}

static uint32_t cheapest_origin(const chip_t *chip, const uint8_t *picture)
{
    uint32_t best = 0;
    uint32_t fewest = UINT32_MAX;
    for (uint32_t step = 0; step < ORIGINS; step++) {
        chip_t trial = *chip;
        const uint32_t writes = show(&trial, picture, (chip->origin + step) % ORIGINS);
        if (writes < fewest) {
            fewest = writes;
            best = trial.origin;
        }
    }
    return best;
}

int main(int argc, char **argv)
{
    struct error error = {"usage: floor [--any-origin] PICTURE PICTURE..."};
    const bool may_move = argc > 1 && strcmp(argv[1], "--any-origin") == 0;
    const int first = may_move ? 2 : 1;
    if (argc < first + 2) {
        return error_report("floor", &error);
    }
    chip_t chip = {0};
    uint64_t total = 0;
    for (int i = first; i < argc; i++) {
        image_t image;
        if (!image_load(argv[i], WIDTH, HEIGHT, &IMAGE_OPTIONS_DEFAULT, &image, &error)) {
            return error_report("floor", &error);
        }
        const uint32_t writes =
            show(&chip, image.bits, may_move ? cheapest_origin(&chip, image.bits) : 0);
        total += i > first ? writes : 0;
        image_free(&image);
    }
    printf("%.6f\n", (double)total / (argc - first - 1));
    return EXIT_SUCCESS;
}
