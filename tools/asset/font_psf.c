/* PC Screen Font 1 and 2, which the Linux console uses: cells of one size, then perhaps a table
 * of the characters that each cell draws. */
#include "tools/asset/font_reader.h"

#include <stdlib.h>

enum {
    PSF1_HEADER = 4,
    PSF1_HAS_512 = 1,
    PSF1_HAS_TABLE = 2 | 4,
    PSF2_HEADER = 32,
    PSF2_HAS_TABLE = 1,
};

/* In the table, as version 1 writes them. */
enum {
    START_OF_SEQUENCE = 0xFFFE,
    END_OF_CELL = 0xFFFF,
};

typedef struct {
    bool is_version_1, has_table;
    uint32_t header_bytes, count, cell_bytes, width, height;
    const uint8_t *cells;
    uint32_t numbers[UNICODE_END];
    uint8_t dots[FONT_MAX_SIDE][FONT_MAX_SIDE];
} psf_t;

static uint32_t word_at(const uint8_t *at)
{
    return at[0] | (uint32_t)at[1] << 8 | (uint32_t)at[2] << 16 | (uint32_t)at[3] << 24;
}

static bool read_header(psf_t *psf, const uint8_t *data, size_t size, struct error *error)
{
    psf->is_version_1 = data[0] == PSF1_MARK[0];
    if (size < (psf->is_version_1 ? PSF1_HEADER : PSF2_HEADER)) {
        return FAIL(error, "the PSF is cut off in its header");
    }
    if (psf->is_version_1) {
        psf->header_bytes = PSF1_HEADER;
        psf->has_table = data[2] & PSF1_HAS_TABLE;
        psf->count = data[2] & PSF1_HAS_512 ? 512 : 256;
        psf->cell_bytes = psf->height = data[3];
        psf->width = 8;
    } else {
        psf->header_bytes = word_at(data + 8);
        psf->has_table = word_at(data + 12) & PSF2_HAS_TABLE;
        psf->count = word_at(data + 16);
        psf->cell_bytes = word_at(data + 20);
        psf->height = word_at(data + 24);
        psf->width = word_at(data + 28);
    }
    if (psf->width > FONT_MAX_SIDE || psf->height > FONT_MAX_SIDE) {
        return FAIL(error, "the glyphs are %ux%u, and the limit is %d dots a side", psf->width,
                    psf->height, FONT_MAX_SIDE);
    }
    uint32_t needed = (psf->width + 7) / 8 * psf->height;
    if (needed == 0 || psf->cell_bytes < needed ||
        (!psf->is_version_1 && psf->header_bytes < PSF2_HEADER)) {
        return FAIL(error, "the PSF is damaged: a header of %u bytes gives %u to a glyph of %ux%u",
                    psf->header_bytes, psf->cell_bytes, psf->width, psf->height);
    }
    if (psf->header_bytes + (uint64_t)psf->count * psf->cell_bytes > size) {
        return FAIL(error, "the PSF is cut off in its %u glyphs", psf->count);
    }
    psf->cells = data + psf->header_bytes;
    return true;
}

/* Moves *at past one entry of the table. False if there is no whole and valid one. */
static bool read_entry(const psf_t *psf, const uint8_t **at, const uint8_t *end, uint32_t *code)
{
    char bytes[5] = {0};
    for (int i = 0; i < 4 && i < end - *at; i++) {
        bytes[i] = (char)(*at)[i];
    }
    const char *next = bytes + 1;
    uint8_t first = (uint8_t)bytes[0];
    if (psf->is_version_1) {
        *code = first | (uint32_t)(uint8_t)*next++ << 8;
    } else if (first == 0 || first >= (uint8_t)START_OF_SEQUENCE) {
        *code = first == 0 ? 0 : 0xFF00U | first;
    } else {
        next = bytes;
        if (!characters_next(&next, code)) {
            return false;
        }
    }
    if (next - bytes > end - *at) {
        return false;
    }
    *at += next - bytes;
    return true;
}

/* A sequence, such as a letter and its accent, cannot be looked up and is passed over. */
static bool read_table(psf_t *psf, const uint8_t *end, size_t *uncoded, struct error *error)
{
    const uint8_t *at = psf->cells + (size_t)psf->count * psf->cell_bytes;
    for (uint32_t cell = 0; cell < psf->count; cell++) {
        bool coded = false;
        bool in_sequences = false;
        for (uint32_t code = 0; code != END_OF_CELL;) {
            if (!read_entry(psf, &at, end, &code)) {
                return FAIL(error, "the PSF's Unicode table is damaged or cut off at glyph %u",
                            cell);
            }
            in_sequences |= code == START_OF_SEQUENCE;
            if (!in_sequences && code != END_OF_CELL) {
                psf->numbers[code] = cell + 1;
                coded = true;
            }
        }
        *uncoded += !coded;
    }
    return true;
}

static uint32_t find(void *reader, uint32_t code)
{
    const psf_t *psf = reader;
    return psf->has_table ? psf->numbers[code] : code < psf->count ? code + 1 : 0;
}

/* Returns the number of rows down to the last that has ink. */
static int unpack(psf_t *psf, uint32_t number)
{
    const uint8_t *row = psf->cells + (size_t)(number - 1) * psf->cell_bytes;
    int inked = 0;
    for (int y = 0; y < (int)psf->height; y++, row += (psf->width + 7) / 8) {
        for (uint32_t x = 0; x < psf->width; x++) {
            psf->dots[y][x] = row[x / 8] >> (7 - x % 8) & 1;
            inked = psf->dots[y][x] ? y + 1 : inked;
        }
    }
    return inked;
}

static bool has_ink_in_padding(const psf_t *psf, uint32_t number)
{
    const uint8_t *cell = psf->cells + (size_t)(number - 1) * psf->cell_bytes;
    size_t pitch = (psf->width + 7) / 8;
    unsigned ends = 0;
    for (size_t y = 1; y <= psf->height; y++) {
        ends |= cell[y * pitch - 1];
    }
    return ends & ((1U << (8 * pitch - psf->width)) - 1);
}

/* The format has no baseline, so it is taken from a character that stands on it. */
static int find_ascent(psf_t *psf)
{
    for (const char *standing = "HA0"; *standing != '\0'; standing++) {
        uint32_t number = find(psf, (uint32_t)*standing);
        int rows = number != 0 ? unpack(psf, number) : 0;
        if (rows > 0) {
            return rows;
        }
    }
    return (int)psf->height;
}

static bool add(void *reader, uint32_t number, uint32_t code, font_t *font, struct error *error)
{
    psf_t *psf = reader;
    unpack(psf, number);
    if (has_ink_in_padding(psf, number)) {
        font_notes_add(&font->notes, NOTE_OUTSIDE_CELL, code);
    }
    int width = (int)psf->width;
    glyph_t glyph = {code, width, (int)psf->height, 0, font->ascent, width, psf->dots[0], false};
    return font_add(font, &glyph, FONT_MAX_SIDE, 1, error);
}

bool font_read_psf(const uint8_t *data, size_t size, font_t *font, struct error *error)
{
    psf_t *psf = calloc(1, sizeof *psf);
    if (psf == NULL) {
        return FAIL(error, "out of memory");
    }
    catalogue_t catalogue = {.reader = psf, .find = find, .add = add};
    bool ok = read_header(psf, data, size, error) && font_check_size(font, psf->height, error) &&
              (!psf->has_table || read_table(psf, data + size, &catalogue.uncoded, error));
    if (ok) {
        catalogue.is_unicode = psf->has_table;
        font->ascent = find_ascent(psf);
        font->descent = (int)psf->height - font->ascent;
        ok = font_pick(font, &catalogue, error);
    }
    free(psf);
    return ok;
}
