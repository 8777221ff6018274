/* The Glyph Bitmap Distribution Format. FreeType refuses the many published fonts that lack CHARS
 * or ENDFONT, and cuts dots without a word, so it is read here. */
#include "tools/asset/font_reader.h"

#include <stdlib.h>
#include <string.h>
#include <sys/param.h>

#define BLANKS " \t"

enum {
    MAX_NUMBER = 1 << 24,
    MAX_BOX_SIDE = 4096, /* blank margins included */
    ABSENT = -MAX_NUMBER - 1,
};

typedef struct {
    long width, height, left, bottom;
} box_t;

typedef struct {
    long code, advance;
    box_t box;
    const char *rows; /* the lines after BITMAP, each terminated */
    long row_count;
    bool has_short_row;
    bool redefines;
} record_t;

typedef struct {
    char *rest; /* the lines to come */
    unsigned line_number;
    char *keyword, *values; /* of the current line */
    long promised, ascent, descent, advance, pixels, decipoints, resolution, size[4];
    box_t box;
    catalogue_t catalogue;
    record_t *records;
    uint32_t count, capacity;
    uint32_t numbers[UNICODE_END];
} bdf_t;

/* Passes over empty lines and comments. False at the end. */
static bool next_line(bdf_t *bdf)
{
    for (char *line; (line = strsep(&bdf->rest, "\n")) != NULL;) {
        bdf->keyword = line + strspn(line, BLANKS);
        bdf->values = bdf->keyword + strcspn(bdf->keyword, BLANKS);
        bdf->line_number += bdf->rest != NULL;
        if (*bdf->keyword != '\0' && *bdf->keyword != '#' &&
            strncmp(bdf->keyword, "COMMENT", 7) != 0) {
            return true;
        }
    }
    return false;
}

static bool is(const bdf_t *bdf, const char *keyword)
{
    size_t length = (size_t)(bdf->values - bdf->keyword);
    return length == strlen(keyword) && memcmp(bdf->keyword, keyword, length) == 0;
}

/* If the line has this keyword, reads `least` to `most` numbers. Fractions are dropped. */
static bool take(const bdf_t *bdf, const char *keyword, long *numbers, int least, int most,
                 struct error *error)
{
    char *at = bdf->values;
    for (int i = 0; i < most && is(bdf, keyword); i++) {
        char *start = at + strspn(at, BLANKS "\"");
        long number = strtol(start, &at, strncmp(start, "0x", 2) == 0 ? 16 : 10);
        if (at == start) {
            return i >= least ||
                   FAIL(error, "%s needs %d number%s", keyword, least, least > 1 ? "s" : "");
        }
        if (number < -MAX_NUMBER || number > MAX_NUMBER) {
            return FAIL(error, "%s is beyond the limit of %d", keyword, MAX_NUMBER);
        }
        numbers[i] = number;
        at += strcspn(at, BLANKS);
    }
    return true;
}

static bool take_box(const bdf_t *bdf, const char *keyword, box_t *box, struct error *error)
{
    long numbers[4] = {box->width, box->height, box->left, box->bottom};
    bool ok = take(bdf, keyword, numbers, 4, 4, error);
    *box = (box_t){numbers[0], numbers[1], numbers[2], numbers[3]};
    return ok;
}

static void take_word(const bdf_t *bdf, const char *keyword, const char **word)
{
    if (is(bdf, keyword)) {
        char *start = bdf->values + strspn(bdf->values, BLANKS "\"");
        start[strcspn(start, BLANKS "\"")] = '\0';
        *word = start;
    }
}

static bool read_property(bdf_t *bdf, struct error *error)
{
    take_word(bdf, "CHARSET_REGISTRY", &bdf->catalogue.registry);
    take_word(bdf, "CHARSET_ENCODING", &bdf->catalogue.variant);
    return take(bdf, "SIZE", bdf->size, 0, 4, error) &&
           take_box(bdf, "FONTBOUNDINGBOX", &bdf->box, error) &&
           take(bdf, "FONT_ASCENT", &bdf->ascent, 0, 1, error) &&
           take(bdf, "FONT_DESCENT", &bdf->descent, 0, 1, error) &&
           take(bdf, "PIXEL_SIZE", &bdf->pixels, 0, 1, error) &&
           take(bdf, "POINT_SIZE", &bdf->decipoints, 0, 1, error) &&
           take(bdf, "RESOLUTION_Y", &bdf->resolution, 0, 1, error) &&
           take(bdf, "DWIDTH", &bdf->advance, 1, 1, error) &&
           take(bdf, "CHARS", &bdf->promised, 0, 1, error) &&
           (!is(bdf, "ENDCHAR") || FAIL(error, "ENDCHAR has no STARTCHAR"));
}

/* Packs the rows together where they lie, behind the line that says BITMAP. */
static bool read_row(bdf_t *bdf, record_t *record, char **packed, struct error *error)
{
    size_t digits = strspn(bdf->keyword, "0123456789ABCDEFabcdef");
    if (bdf->keyword[digits + strspn(bdf->keyword + digits, BLANKS)] != '\0') {
        return FAIL(error, "expected a row in hexadecimal, or ENDCHAR");
    }
    memmove(*packed, bdf->keyword, digits);
    (*packed)[digits] = '\0';
    *packed += digits + 1;
    record->row_count++;
    record->has_short_row |= 4 * (long)digits < record->box.width;
    return true;
}

static bool read_record(bdf_t *bdf, record_t *record, struct error *error)
{
    long codes[2] = {ABSENT, -1}; /* "-1 N" is a code outside the standard encoding */
    char *packed = NULL;
    *record = (record_t){.advance = bdf->advance, .box.width = ABSENT};
    for (bool ok = true; next_line(bdf) && !is(bdf, "ENDCHAR");) {
        if (is(bdf, "STARTCHAR") || is(bdf, "ENDFONT")) {
            ok = FAIL(error, "the glyph above has no ENDCHAR");
        } else if (packed != NULL) {
            ok = read_row(bdf, record, &packed, error);
        } else if (is(bdf, "BITMAP")) {
            record->rows = packed = bdf->keyword;
        } else {
            ok = take(bdf, "ENCODING", codes, 1, 2, error) &&
                 take(bdf, "DWIDTH", &record->advance, 1, 1, error) &&
                 take_box(bdf, "BBX", &record->box, error);
        }
        if (!ok) {
            return false;
        }
    }
    if (!is(bdf, "ENDCHAR")) {
        return FAIL(error, "the BDF is cut off in a glyph");
    }
    if (codes[0] == ABSENT || record->box.width == ABSENT) {
        return FAIL(error, "the glyph has no %s", codes[0] == ABSENT ? "ENCODING" : "BBX");
    }
    record->code = codes[0] < 0 ? codes[1] : codes[0];
    record->advance = record->advance == ABSENT ? record->box.width : record->advance;
    return MIN(record->box.width, record->box.height) >= 0 ||
           FAIL(error, "the glyph's BBX has a negative size");
}

static bool index_record(bdf_t *bdf, struct error *error)
{
    if (bdf->count == bdf->capacity) {
        bdf->capacity = 2 * bdf->capacity + 256;
        record_t *grown = realloc(bdf->records, bdf->capacity * sizeof *grown);
        if (grown == NULL) {
            return FAIL(error, "out of memory");
        }
        bdf->records = grown;
    }
    record_t *record = &bdf->records[bdf->count++];
    if (!read_record(bdf, record, error)) {
        return false;
    }
    if (record->code < 0 || record->code >= UNICODE_END) {
        bdf->catalogue.uncoded++;
    } else {
        record->redefines = bdf->numbers[record->code] != 0;
        bdf->numbers[record->code] = bdf->count;
    }
    return true;
}

static bool read_lines(bdf_t *bdf, font_t *font, struct error *error)
{
    while (next_line(bdf) && !is(bdf, "STARTFONT")) {
        if (is(bdf, "STARTCHAR")) {
            return FAIL(error,
                        "this is only a part of a BDF: no STARTFONT comes before its glyphs");
        }
    }
    while (next_line(bdf) && !is(bdf, "ENDFONT")) {
        if (!(is(bdf, "STARTCHAR") ? index_record : read_property)(bdf, error)) {
            return false;
        }
    }
    size_t missing = (size_t)MAX(bdf->promised - bdf->count, 0);
    if (!is(bdf, "ENDFONT") && (missing > 0 || bdf->count == 0)) {
        return FAIL(error, "the BDF is cut off after %u glyphs", bdf->count);
    }
    font->notes.count[NOTE_FEWER_GLYPHS] = missing;
    font->notes.count[NOTE_MORE_FONTS] =
        bdf->rest != NULL && strstr(bdf->rest, "STARTCHAR") != NULL;
    return true;
}

static uint32_t find(void *reader, uint32_t code)
{
    return ((const bdf_t *)reader)->numbers[code];
}

/* Returns whether there was ink outside the box. */
static bool unpack(const record_t *record, unsigned depth, uint8_t *dots)
{
    bool outside = false;
    const char *digit = record->rows;
    for (long y = 0; y < record->row_count; y++, digit++) {
        for (long bit = 0; *digit != '\0'; digit++) {
            int value = *digit <= '9' ? *digit - '0' : (*digit | ' ') - 'a' + 10;
            for (int mask = 8; mask > 0; mask >>= 1, bit++) {
                long x = bit / depth;
                if ((value & mask) != 0 && x < record->box.width && y < record->box.height) {
                    dots[y * record->box.width + x] |= (uint8_t)(0x80 >> bit % depth);
                } else {
                    outside |= (value & mask) != 0;
                }
            }
        }
    }
    return outside;
}

static bool add(void *reader, uint32_t number, uint32_t code, font_t *font, struct error *error)
{
    const bdf_t *bdf = reader;
    const record_t *record = &bdf->records[number - 1];
    const box_t *box = &record->box;
    if (MAX(box->width, box->height) > MAX_BOX_SIDE) {
        return FAIL(error, "U+%04X is %ldx%ld, and the limit is %d dots a side", code, box->width,
                    box->height, FONT_MAX_SIDE);
    }
    uint8_t *dots = calloc((size_t)(box->width * box->height) + 1, 1);
    if (dots == NULL) {
        return FAIL(error, "out of memory");
    }
    long bits = bdf->size[3]; /* a dot, in a font with shades of grey */
    if (unpack(record, bits > 4 ? 8 : bits > 2 ? 4 : bits > 1 ? 2 : 1, dots)) {
        font_notes_add(&font->notes, NOTE_OUTSIDE_BOX, code);
    }
    if (record->row_count < box->height && box->width > 0) {
        font_notes_add(&font->notes, NOTE_MISSING_ROWS, code);
    }
    if (record->has_short_row) {
        font_notes_add(&font->notes, NOTE_SHORT_ROWS, code);
    }
    if (record->redefines) {
        font_notes_add(&font->notes, NOTE_REDEFINED, code);
    }
    glyph_t glyph = {code,
                     (int)box->width,
                     (int)box->height,
                     (int)box->left,
                     (int)(box->bottom + box->height),
                     (int)record->advance,
                     dots,
                     false};
    bool ok = font_add(font, &glyph, (size_t)box->width, 0x80, error);
    free(dots);
    return ok;
}

static long size_in_pixels(const bdf_t *bdf)
{
    double points =
        bdf->decipoints != 0 ? (double)bdf->decipoints * 7.2 / 72.27 : (double)bdf->size[0];
    long resolution = bdf->resolution != 0 ? bdf->resolution : bdf->size[2];
    double scaled = resolution != 0 ? points * (double)resolution / 72 : points;
    return labs(bdf->pixels != 0 ? bdf->pixels : (long)(scaled + 0.5));
}

bool font_read_bdf(char *text, font_t *font, struct error *error)
{
    bdf_t *bdf = calloc(1, sizeof *bdf);
    if (bdf == NULL) {
        return FAIL(error, "out of memory");
    }
    bdf->rest = text;
    bdf->ascent = bdf->descent = bdf->advance = ABSENT;
    bdf->catalogue = (catalogue_t){.reader = bdf, .find = find, .add = add};
    bool ok = read_lines(bdf, font, error) ||
              FAIL(error, "line %u: %s", bdf->line_number, error->message);
    font->ascent = (int)(bdf->ascent != ABSENT ? bdf->ascent : bdf->box.height + bdf->box.bottom);
    font->descent = (int)(bdf->descent != ABSENT ? bdf->descent : -bdf->box.bottom);
    ok = ok && font_check_size(font, size_in_pixels(bdf), error) &&
         font_pick(font, &bdf->catalogue, error);
    free(bdf->records);
    free(bdf);
    return ok;
}
