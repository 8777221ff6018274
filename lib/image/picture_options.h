/* The command-line options for pictures, which are the same in every tool. */
#ifndef LIB_IMAGE_PICTURE_OPTIONS_H
#define LIB_IMAGE_PICTURE_OPTIONS_H

#include "lib/image/image.h"
#include "lib/options.h"

#define PICTURE_OPTIONS "A picture is PNG, JPEG, BMP, GIF, XBM, PBM, PGM, PPM or PAM:"

/* Sets `picture` to the defaults, and adds the section PICTURE_OPTIONS. `needs` is the option that
 * names the picture, or NULL. */
void picture_options_add(struct options *options, image_options_t *picture, const char *needs);

#endif
