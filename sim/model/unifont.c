#include "sim/model/unifont.h"
#include "sim/model/error.h"

#include <ctype.h>
#include <errno.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define LARGEST_FILE (32 << 20)
#define HEX_DIGITS   "0123456789ABCDEFabcdef"

/* Loading only indexes the lines; a glyph's digits are read when it is drawn. */
struct glcdm_unifont {
    glcdm_unifont *next;
    char *path;
    uint32_t digits_at[UINT16_MAX + 1]; /* in `text`; 0 for a missing glyph */
    char text[];
};

static glcdm_unifont *_Atomic loaded;

static unsigned hex_value(const char *digits, size_t count)
{
    unsigned value = 0;
    for (size_t i = 0; i < count; i++) {
        value = value << 4 | (unsigned)((digits[i] & 0x0F) + (digits[i] > '9' ? 9 : 0));
    }
    return value;
}

/* Makes UTF-16 text plain. The format is ASCII, so every other byte is zero. */
static size_t drop_zero_bytes(char *text, size_t size)
{
    if (!memchr(text, '\0', size)) {
        return size;
    }
    size_t kept = 0;
    for (size_t i = 0; i < size; i++) {
        text[kept] = text[i];
        kept += text[i] != '\0';
    }
    return kept;
}

/* Finds each code by its colon, so line endings and a byte-order mark make no difference. */
static bool index_glyphs(glcdm_unifont *font)
{
    bool found = false;
    for (const char *colon = font->text; (colon = strchr(colon, ':')); colon++) {
        const char *code = colon;
        while (code > font->text && isxdigit((unsigned char)code[-1])) {
            code--;
        }
        size_t length = (size_t)(colon - code);
        if (length >= 4 && length <= 6 && hex_value(code, length) <= UINT16_MAX) {
            font->digits_at[hex_value(code, length)] = (uint32_t)(colon + 1 - font->text);
            found = true;
        }
    }
    return found;
}

/* Returns why it failed, or NULL. */
static const char *read_font(FILE *file, const char *path, glcdm_unifont **font)
{
    struct stat status;
    if (fstat(fileno(file), &status) != 0 || !S_ISREG(status.st_mode)) {
        return "not a regular file";
    }
    if (status.st_size > LARGEST_FILE) {
        return "larger than 32 MB";
    }
    size_t size = (size_t)status.st_size;
    *font = calloc(1, sizeof **font + size + 1 + strlen(path) + 1);
    if (!*font) {
        return "out of memory";
    }
    (*font)->path = memcpy((*font)->text + size + 1, path, strlen(path) + 1);
    if (fread((*font)->text, 1, size, file) != size) {
        return "read error";
    }
    (*font)->text[drop_zero_bytes((*font)->text, size)] = '\0';
    return index_glyphs(*font) ? NULL : "no glyphs in .hex format";
}

const glcdm_unifont *glcdm_unifont_load(const char *path, glcd_model_error *error)
{
    for (const glcdm_unifont *known = loaded; known; known = known->next) {
        if (strcmp(known->path, path) == 0) {
            return known;
        }
    }
    glcdm_unifont *font = NULL;
    FILE *file = fopen(path, "rb");
    const char *problem = file ? read_font(file, path, &font) : strerror(errno);
    if (file) {
        fclose(file);
    }
    if (problem || !font) {
        free(font);
        glcdm_fail(error,
                   "cannot draw the ROM's characters: %.256s: %s. Install Unifont (Debian: apt "
                   "install unifont), or set GLCD_UNIFONT to the path of unifont.hex",
                   path, problem);
        return NULL;
    }
    font->next = loaded;
    while (!atomic_compare_exchange_weak(&loaded, &font->next, font)) {
    }
    return font;
}

/* Halves a row's width, keeping every stroke. */
static unsigned squeezed(unsigned row)
{
    unsigned narrow = 0;
    for (unsigned x = 0; x < 8; x++) {
        narrow |= (unsigned)((row >> 2 * x & 3) != 0) << x;
    }
    return narrow;
}

bool glcdm_unifont_draw(const glcdm_unifont *font, uint16_t code, unsigned x, unsigned width,
                        uint16_t dots[UNIFONT_HEIGHT])
{
    const char *digits = font->text + font->digits_at[code];
    size_t count = font->digits_at[code] ? strspn(digits, HEX_DIGITS) : 0;
    if (count != 2 * UNIFONT_HEIGHT && count != 4 * UNIFONT_HEIGHT) {
        return false;
    }
    size_t row_digits = count / UNIFONT_HEIGHT;
    for (unsigned y = 0; y < UNIFONT_HEIGHT; y++) {
        unsigned row = hex_value(digits + y * row_digits, row_digits);
        if (4 * row_digits > width) {
            row = squeezed(row);
        } else if (4 * row_digits < width) {
            row <<= 4;
        }
        dots[y] |= (uint16_t)(row << (16 - width - x));
    }
    return true;
}
