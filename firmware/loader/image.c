#include "firmware/loader/checksum.h"
#include "firmware/loader/protocol.h"

loader_status_t image_check(const uint32_t *image, const image_limits_t *limits)
{
    const image_header_t *header = (const image_header_t *)image;

    if (header->magic != IMAGE_MAGIC) {
        return LOADER_NO_IMAGE;
    }
    if (header->version != IMAGE_VERSION) {
        return LOADER_BAD_VERSION;
    }
    if ((header->size | header->entry) % 4 != 0 || header->entry < sizeof *header ||
        header->entry >= header->size) {
        return LOADER_BAD_HEADER;
    }
    if (header->address != limits->address) {
        return LOADER_WRONG_ADDRESS;
    }
    if (header->ram_bytes > limits->ram_bytes) {
        return LOADER_NEEDS_MORE_RAM;
    }
    if (header->size > limits->max_size) {
        return LOADER_TOO_LARGE;
    }
    return checksum_ends(image, header->size / 4) ? LOADER_OK : LOADER_BAD_CHECKSUM;
}
