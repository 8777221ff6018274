#include "tools/load/firmware_image.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

#include "firmware/bsp/soc.h"
#include "firmware/loader/checksum.h"
#include "lib/elf_file.h"

#define RELINK "; link it for the board, as `make load BOARD=...` does"

const char *loader_status_text(uint32_t status)
{
    switch (status) {
    case LOADER_BAD_REQUEST:
        return "the request is not one that the loader knows";
    case LOADER_NO_IMAGE:
        return "there is no image";
    case LOADER_BAD_VERSION:
        return "the image's format is of another version";
    case LOADER_BAD_HEADER:
        return "the image's size or entry point makes no sense";
    case LOADER_WRONG_ADDRESS:
        return "the image was linked for another address";
    case LOADER_NEEDS_MORE_RAM:
        return "the image was linked for more RAM";
    case LOADER_TOO_LARGE:
        return "the image is too large";
    case LOADER_BAD_CHECKSUM:
        return "the image's checksum is wrong";
    case LOADER_FLASH_FAILED:
        return "the flash did not take the data; it may be write-protected";
    default:
        return "the loader gave an unknown status";
    }
}

static bool place(union firmware_image *image, const struct elf_segment *segment,
                  struct error *error)
{
    uint64_t offset = segment->address - image->header.address;
    uint64_t size = (offset + segment->size + 3) / 4 * 4 + sizeof(uint32_t);

    if (offset < sizeof image->header || size > IMAGE_MAX_BYTES) {
        return FAIL(error, "%u bytes at 0x%08x lie outside the %u KB that an image can hold",
                    segment->size, segment->address, IMAGE_MAX_BYTES / 1024);
    }
    memcpy(image->bytes + offset, segment->bytes, segment->size);
    if (size > image->header.size) {
        image->header.size = (uint32_t)size;
    }
    return true;
}

static bool convert(union firmware_image *image, const struct elf_file *elf, struct error *error)
{
    uint32_t base = elf->entry < SOC_RAM_BASE ? SOC_FLASH_BASE : SOC_RAM_BASE;
    struct elf_symbol stack;

    if (elf->compressed) {
        return FAIL(error, "it has compressed instructions, and the CPU is rv32i");
    }
    if (!elf_file_find(elf, "__stack", &stack) || stack.address <= SOC_RAM_BASE) {
        return FAIL(error,
                    "it has no symbol __stack in RAM: link it with bsp.ld, and do not strip it");
    }
    memset(image, 0, sizeof *image);
    image->header = (image_header_t){
        .magic = IMAGE_MAGIC,
        .version = IMAGE_VERSION,
        .address = base,
        .entry = elf->entry - base,
        .ram_bytes = stack.address - SOC_RAM_BASE,
    };
    for (size_t i = 0; i < elf->segment_count; i++) {
        if (!place(image, &elf->segments[i], error)) {
            return false;
        }
    }
    uint32_t last = image->header.size / 4 - 1;
    image->words[last] = checksum_of(image->words, last);
    return true;
}

static bool read_elf(union firmware_image *image, const char *path, struct error *error)
{
    struct elf_file elf;

    if (!elf_file_open(&elf, path, error)) {
        return false;
    }
    bool converted = convert(image, &elf, error);
    elf_file_close(&elf);
    return converted || FAIL(error, "%s: %s", path, error->message);
}

/* Counts one byte more than it keeps if the file is longer than any image. */
static bool read_start(union firmware_image *image, const char *path, size_t *size,
                       struct error *error)
{
    FILE *file = fopen(path, "rb");

    if (file == NULL) {
        return FAIL(error, "cannot open %s: %s", path, strerror(errno));
    }
    memset(image, 0, sizeof *image);
    *size = fread(image->bytes, 1, sizeof image->bytes, file);
    *size += fgetc(file) != EOF;
    bool sound = !ferror(file) || FAIL(error, "cannot read %s: %s", path, strerror(errno));
    fclose(file);
    return sound;
}

bool firmware_image_read(union firmware_image *image, const char *path, struct error *error)
{
    const image_header_t *header = &image->header;
    size_t size;

    if (!read_start(image, path, &size, error)) {
        return false;
    }
    if (memcmp(image->bytes, "\177ELF", 4) == 0) {
        if (!read_elf(image, path, error)) {
            return false;
        }
    } else if (header->magic != IMAGE_MAGIC) {
        return FAIL(error, "%s is %s", path,
                    size == 0 ? "empty" : "neither an ELF file nor a firmware image");
    } else if (size < sizeof *header ||
               (header->version == IMAGE_VERSION && size != header->size)) {
        return FAIL(error, "%s is %s", path,
                    size < sizeof *header || size < header->size ? "cut off"
                                                                 : "longer than its header says");
    }

    const image_limits_t any = {header->address, IMAGE_MAX_BYTES, UINT32_MAX};
    loader_status_t status = image_check(image->words, &any);
    return status == LOADER_OK || FAIL(error, "%s: %s", path, loader_status_text(status));
}

bool firmware_image_fits(const union firmware_image *image, const image_limits_t *limits,
                         struct error *error)
{
    const image_header_t *header = &image->header;

    switch (image_check(image->words, limits)) {
    case LOADER_WRONG_ADDRESS:
        return FAIL(error, "the firmware runs at 0x%08x and this board's at 0x%08x" RELINK,
                    header->address, limits->address);
    case LOADER_NEEDS_MORE_RAM:
        return FAIL(error, "the firmware expects %u KB of RAM and this board has %u KB" RELINK,
                    header->ram_bytes / 1024, limits->ram_bytes / 1024);
    case LOADER_TOO_LARGE:
        return FAIL(error, "the firmware has %u bytes and this board takes %u", header->size,
                    limits->max_size);
    default:
        return true;
    }
}
