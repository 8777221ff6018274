/* The loader's image of a program, made from an ELF file or read from an image file. */
#ifndef TOOLS_LOAD_FIRMWARE_IMAGE_H
#define TOOLS_LOAD_FIRMWARE_IMAGE_H

#include "firmware/loader/protocol.h"
#include "lib/error.h"

/* It is zero behind header.size. */
union firmware_image {
    image_header_t header;
    uint32_t words[IMAGE_MAX_BYTES / 4];
    uint8_t bytes[IMAGE_MAX_BYTES];
};

/* Tells the two kinds of file apart by their contents. The result has passed image_check(). */
bool firmware_image_read(union firmware_image *image, const char *path, struct error *error);

/* Fails, with the reason, unless a board with these limits can run the image. */
bool firmware_image_fits(const union firmware_image *image, const image_limits_t *limits,
                         struct error *error);

/* What a status other than LOADER_OK means. */
const char *loader_status_text(uint32_t status);

#endif
