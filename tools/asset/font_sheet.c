/* A font drawn in a text editor. The format is in docs/assets.md. */
#include "tools/asset/font_reader.h"

#include <stdlib.h>
#include <string.h>

#include "lib/parse.h"

#define BLANKS " \t"

enum {
    SHEET_VERSION = 1,
    MAX_BLOCK_GLYPHS = 64
};

typedef struct {
    char *rest; /* the lines to come */
    unsigned line_number;
    int64_t ascent, spacing;
    int height; /* of the first block; 0 until that has ended */
    glyph_t block[MAX_BLOCK_GLYPHS];
    size_t count;
    uint8_t dots[MAX_BLOCK_GLYPHS][FONT_MAX_SIDE][FONT_MAX_SIDE];
} sheet_t;

/* The next line that is not a comment, without its indent; NULL at the end. */
static char *next_line(sheet_t *sheet)
{
    char *line = NULL;
    do {
        line = strsep(&sheet->rest, "\n");
        sheet->line_number += line != NULL;
        line = line != NULL ? line + strspn(line, BLANKS) : NULL;
    } while (line != NULL && strncmp(line, "//", 2) == 0);
    return line;
}

static char *next_filled_line(sheet_t *sheet)
{
    char *line = next_line(sheet);
    while (line != NULL && *line == '\0') {
        line = next_line(sheet);
    }
    return line;
}

static bool read_setting(sheet_t *sheet, const char *name, int64_t min, int64_t max, int64_t *value,
                         struct error *error)
{
    char *line = next_filled_line(sheet);
    char *rest = NULL;
    const char *key = line != NULL ? strtok_r(line, BLANKS, &rest) : NULL;
    const char *number = key != NULL ? strtok_r(NULL, BLANKS, &rest) : NULL;
    if (number == NULL || strcmp(key, name) != 0 || strtok_r(NULL, BLANKS, &rest) != NULL) {
        return FAIL(error, "expected '%s' and a number", name);
    }
    return parse_integer(name, number, min, max, value, error);
}

static bool read_labels(sheet_t *sheet, char *line, struct error *error)
{
    char *rest = NULL;
    sheet->count = 0;
    for (char *word = strtok_r(line, BLANKS, &rest); word; word = strtok_r(NULL, BLANKS, &rest)) {
        const char *end = word;
        uint32_t code = 0;
        bool ok = characters_next(&end, &code);
        if (strncmp(word, "U+", 2) == 0) {
            end = word;
            ok = characters_parse_code(&end, &code);
        }
        if (!ok || *end != '\0') {
            return FAIL(error, "label %zu is neither one character in UTF-8 nor a code like U+20AC",
                        sheet->count + 1);
        }
        if (sheet->count == MAX_BLOCK_GLYPHS) {
            return FAIL(error, "the limit is %d characters side by side", MAX_BLOCK_GLYPHS);
        }
        sheet->block[sheet->count] = (glyph_t){.code = code, .dots = sheet->dots[sheet->count][0]};
        sheet->count++;
    }
    return true;
}

static bool read_row(sheet_t *sheet, char *line, int y, struct error *error)
{
    char *rest = NULL;
    for (size_t i = 0; i < sheet->count; i++) {
        glyph_t *glyph = &sheet->block[i];
        const char *word = strtok_r(i == 0 ? line : NULL, BLANKS, &rest);
        if (word == NULL || word[strspn(word, ".#")] != '\0') {
            return FAIL(error, "expected a row of '#' and '.' for U+%04X", glyph->code);
        }
        size_t width = strlen(word);
        if (width > FONT_MAX_SIDE || y >= FONT_MAX_SIDE) {
            return FAIL(error, "the limit is %d dots a side", FONT_MAX_SIDE);
        }
        if (y > 0 && (int)width != glyph->width) {
            return FAIL(error, "U+%04X is %zu dots wide here and %d above", glyph->code, width,
                        glyph->width);
        }
        glyph->width = (int)width;
        for (size_t x = 0; x < width; x++) {
            sheet->dots[i][y][x] = word[x] == '#';
        }
    }
    return strtok_r(NULL, BLANKS, &rest) == NULL ||
           FAIL(error, "there are more glyphs than the %zu labels", sheet->count);
}

static bool read_block(sheet_t *sheet, font_t *font, struct error *error)
{
    int rows = 0;
    for (char *line = next_line(sheet); line != NULL && *line != '\0'; line = next_line(sheet)) {
        if (!read_row(sheet, line, rows++, error)) {
            return false;
        }
    }
    if (rows < sheet->ascent || (sheet->height != 0 && rows != sheet->height)) {
        return FAIL(error, "the block above has %d rows, and needs %d", rows,
                    sheet->height != 0 ? sheet->height : (int)sheet->ascent);
    }
    sheet->height = rows;
    for (glyph_t *glyph = sheet->block; glyph != sheet->block + sheet->count; glyph++) {
        glyph->height = rows;
        glyph->top = (int)sheet->ascent;
        glyph->advance = glyph->width + (int)sheet->spacing;
        if (!font_add(font, glyph, FONT_MAX_SIDE, 1, error)) {
            return false;
        }
    }
    return true;
}

bool font_read_sheet(char *text, font_t *font, struct error *error)
{
    if (font->request->pixels != 0 || font->request->encoding != NULL) {
        return FAIL(error, "a font sheet has one size and is in Unicode, so leave %s out",
                    font->request->pixels != 0 ? "--size" : "--font-encoding");
    }
    sheet_t *sheet = calloc(1, sizeof *sheet);
    if (sheet == NULL) {
        return FAIL(error, "out of memory");
    }
    sheet->rest = text;
    int64_t version = 0;
    bool ok = read_setting(sheet, "glcd-font", SHEET_VERSION, SHEET_VERSION, &version, error) &&
              read_setting(sheet, "ascent", 1, FONT_MAX_SIDE, &sheet->ascent, error) &&
              read_setting(sheet, "spacing", 0, FONT_MAX_SIDE, &sheet->spacing, error);
    for (char *line = NULL; ok && (line = next_filled_line(sheet)) != NULL;) {
        ok = read_labels(sheet, line, error) && read_block(sheet, font, error);
    }
    if (!ok) {
        error_set(error, "line %u: %s", sheet->line_number, error->message);
    }
    font->ascent = (int)sheet->ascent;
    font->descent = sheet->height - font->ascent;
    free(sheet);
    return ok;
}
