/* The command-line options for pictures, which are the same in every tool. */
#ifndef LIB_IMAGE_CONVERSION_H
#define LIB_IMAGE_CONVERSION_H

#include <getopt.h>

#include "lib/image/image.h"

enum {
    IMAGE_OPTION_THRESHOLD = 0x1000,
    IMAGE_OPTION_DITHER,
    IMAGE_OPTION_INVERT,
    IMAGE_OPTION_FIT,
};

/* Rows for a tool's table of `struct option`. */
/* clang-format off */
#define IMAGE_LONG_OPTIONS                                          \
    {"threshold", required_argument, NULL, IMAGE_OPTION_THRESHOLD}, \
    {"dither", required_argument, NULL, IMAGE_OPTION_DITHER},       \
    {"invert", no_argument, NULL, IMAGE_OPTION_INVERT},             \
    {"fit", required_argument, NULL, IMAGE_OPTION_FIT}
/* clang-format on */

/* Lines for a tool's --help. */
#define IMAGE_OPTIONS_HELP                                                                         \
    "  --threshold N       grey below N is dark: 1 to 255, default 128\n"                          \
    "  --dither METHOD     none (default), diffuse (photographs) or ordered (animation)\n"         \
    "  --invert            swap dark and light\n"                                                  \
    "  --fit MODE          for another size: contain (default), cover, stretch or center\n"

static inline bool image_is_option(int option)
{
    return option >= IMAGE_OPTION_THRESHOLD && option <= IMAGE_OPTION_FIT;
}

/* Applies an option for which image_is_option() holds. Start from IMAGE_OPTIONS_DEFAULT. */
bool image_parse_option(int option, const char *value, image_options_t *options,
                        struct error *error);

#endif
