/* stb_image decodes the pixels, but it misreads several of BMP's header forms, knows no run-length
 * rows and does not notice a cut-off file. So each file is first restated in one form that it reads
 * well: a version 4 header, a full palette if any, and plain rows. */
#include "lib/image/grey.h"

#include <stb/stb_image.h>
#include <stdlib.h>
#include <string.h>

enum {
    PLAIN = 0,
    RUNS_OF_8 = 1,
    RUNS_OF_4 = 2,
    MASKED = 3,
    MASKED_WITH_ALPHA = 6
};
enum {
    FILE_HEADER = 14,
    OS2_HEADER = 12,
    V1_HEADER = 40,
    V3_HEADER = 56,
    V4_HEADER = 108
};
enum {
    PALETTE_SIZE = 256,
    PALETTE_ENTRY = 4
};

/* Where the fields lie in a file with a Windows header. */
enum {
    AT_PIXELS_OFFSET = 10,
    AT_HEADER_SIZE = 14,
    AT_WIDTH = 18,
    AT_HEIGHT = 22,
    AT_PLANES = 26,
    AT_DEPTH = 28,
    AT_CODING = 30,
    AT_MASKS = 54,
};

typedef struct {
    uint32_t header_size, pixels_offset, width, rows, depth, coding;
    int32_t height; /* negative if the top row comes first */
} bmp_t;

static uint32_t get(const uint8_t *field, int bytes)
{
    uint32_t value = 0;
    while (bytes-- > 0) {
        value = value << 8 | field[bytes];
    }
    return value;
}

static void put(uint8_t *field, uint32_t value)
{
    for (int i = 0; i < 4; i++) {
        field[i] = (uint8_t)(value >> 8 * i);
    }
}

static bool damaged(struct error *error, const char *reason)
{
    return FAIL(error, "the BMP is damaged or cut off: %s", reason);
}

static bool has_runs(const bmp_t *bmp)
{
    return bmp->coding == RUNS_OF_8 || bmp->coding == RUNS_OF_4;
}

static size_t mask_bytes(const bmp_t *bmp)
{
    if (bmp->coding == MASKED) {
        return bmp->header_size >= V3_HEADER ? 16 : 12;
    }
    return bmp->coding == MASKED_WITH_ALPHA ? 16 : 0;
}

static bool is_known_form(const bmp_t *bmp)
{
    uint32_t depth = bmp->depth;
    if (has_runs(bmp)) {
        return depth == (bmp->coding == RUNS_OF_8 ? 8 : 4);
    }
    bool direct = depth == 16 || depth == 32;
    if (bmp->coding == PLAIN) {
        return direct || depth == 1 || depth == 4 || depth == 8 || depth == 24;
    }
    return direct && mask_bytes(bmp) > 0;
}

static bool read_header(const uint8_t *data, size_t size, bmp_t *bmp, struct error *error)
{
    if (size < FILE_HEADER + OS2_HEADER) {
        return damaged(error, "the file ends early");
    }
    bmp->pixels_offset = get(data + AT_PIXELS_OFFSET, 4);
    bmp->header_size = get(data + AT_HEADER_SIZE, 4);
    if (bmp->pixels_offset > size) {
        return damaged(error, "the file ends early");
    }
    if ((bmp->header_size != OS2_HEADER && bmp->header_size < V1_HEADER) ||
        (uint64_t)FILE_HEADER + bmp->header_size > bmp->pixels_offset) {
        return damaged(error, "its header has an impossible size");
    }
    if (bmp->header_size == OS2_HEADER) {
        bmp->width = get(data + AT_WIDTH, 2);
        bmp->height = (int32_t)get(data + AT_WIDTH + 2, 2);
        bmp->depth = get(data + AT_WIDTH + 6, 2);
    } else {
        bmp->width = get(data + AT_WIDTH, 4);
        bmp->height = (int32_t)get(data + AT_HEIGHT, 4);
        bmp->depth = get(data + AT_DEPTH, 2);
        bmp->coding = get(data + AT_CODING, 4);
    }
    bmp->rows = (uint32_t)llabs(bmp->height);
    if (!is_known_form(bmp)) {
        return FAIL(error, "BMP with %u bits a pixel and compression %u is not supported",
                    bmp->depth, bmp->coding);
    }
    if (mask_bytes(bmp) > 0 && AT_MASKS + mask_bytes(bmp) > bmp->pixels_offset) {
        return damaged(error, "its colour masks are missing");
    }
    return grey_check_size(bmp->width, bmp->rows, error);
}

/* Unpacks run-length rows to one byte a pixel. False if the data end before the picture does. */
static bool unpack_runs(const bmp_t *bmp, const uint8_t *in, const uint8_t *end, uint8_t *rows,
                        size_t stride)
{
    enum {
        END_OF_ROW,
        END_OF_PICTURE,
        MOVE
    };
    size_t x = 0;
    size_t y = 0;
    size_t in_a_byte = 8 / bmp->depth;
    while (y < bmp->rows && end - in >= 2) {
        bool repeat = in[0] > 0;
        size_t count = repeat ? in[0] : in[1];
        if (!repeat && count == END_OF_PICTURE) {
            return true;
        }
        size_t literal_bytes = ((count + in_a_byte - 1) / in_a_byte + 1) & ~(size_t)1;
        size_t length = 2 + (repeat ? 0 : count == MOVE ? 2 : literal_bytes);
        if ((size_t)(end - in) < length) {
            return false;
        }
        if (repeat || count > MOVE) {
            for (size_t i = 0; i < count && x < bmp->width; i++, x++) {
                uint8_t byte = repeat ? in[1] : in[2 + i / in_a_byte];
                rows[y * stride + x] = in_a_byte == 1 ? byte : i % 2 ? byte & 15 : byte >> 4;
            }
        } else {
            x = count == MOVE ? x + in[2] : 0;
            y += count == MOVE ? in[3] : 1;
        }
        in += length;
    }
    return y >= bmp->rows;
}

static void restate_header(const bmp_t *bmp, const uint8_t *data, uint32_t depth, size_t offset,
                           uint8_t *out)
{
    out[0] = 'B';
    out[1] = 'M';
    put(out + AT_PIXELS_OFFSET, (uint32_t)offset);
    put(out + AT_HEADER_SIZE, V4_HEADER);
    put(out + AT_WIDTH, bmp->width);
    put(out + AT_HEIGHT, (uint32_t)bmp->height);
    put(out + AT_PLANES, 1 | depth << 16);
    if (mask_bytes(bmp) > 0) {
        put(out + AT_CODING, MASKED);
        memcpy(out + AT_MASKS, data + AT_MASKS, mask_bytes(bmp));
    }
    size_t entry = bmp->header_size == OS2_HEADER ? 3 : PALETTE_ENTRY;
    size_t from = FILE_HEADER + bmp->header_size;
    for (size_t to = FILE_HEADER + V4_HEADER; to < offset && from + entry <= bmp->pixels_offset;
         to += PALETTE_ENTRY, from += entry) {
        memcpy(out + to, data + from, 3);
    }
}

static bool decode(const uint8_t *data, size_t size, grey_t *grey, struct error *error)
{
    int width = 0;
    int height = 0;
    uint8_t *rgba = stbi_load_from_memory(data, (int)size, &width, &height, NULL, 4);
    if (rgba == NULL) {
        return damaged(error, stbi_failure_reason());
    }
    bool ok = grey_create(grey, (unsigned)width, (unsigned)height, error);
    for (size_t i = 0; ok && i < (size_t)width * (size_t)height; i++) {
        const uint8_t *pixel = rgba + 4 * i;
        grey->levels[i] = grey_level(grey, pixel[0], pixel[1], pixel[2], pixel[3]);
    }
    stbi_image_free(rgba);
    return ok;
}

bool grey_read_bmp(const source_t *source, grey_t *grey, struct error *error)
{
    const uint8_t *data = source->data;
    size_t size = source->size;
    bmp_t bmp = {0};
    if (!read_header(data, size, &bmp, error)) {
        return false;
    }
    uint32_t depth = has_runs(&bmp) ? 8 : bmp.depth;
    size_t offset = FILE_HEADER + V4_HEADER + (depth <= 8 ? PALETTE_SIZE * PALETTE_ENTRY : 0);
    size_t stride = ((size_t)bmp.width * depth + 31) / 32 * 4;
    size_t pixel_bytes = stride * bmp.rows;
    if (!has_runs(&bmp) && pixel_bytes > size - bmp.pixels_offset) {
        return damaged(error, "the file ends early");
    }
    uint8_t *restated = calloc(offset + pixel_bytes, 1);
    if (restated == NULL) {
        return FAIL(error, "out of memory");
    }
    restate_header(&bmp, data, depth, offset, restated);
    bool ok = true;
    if (has_runs(&bmp)) {
        ok = unpack_runs(&bmp, data + bmp.pixels_offset, data + size, restated + offset, stride) ||
             damaged(error, "the file ends early");
    } else {
        memcpy(restated + offset, data + bmp.pixels_offset, pixel_bytes);
    }
    ok = ok && decode(restated, offset + pixel_bytes, grey, error);
    free(restated);
    return ok;
}
