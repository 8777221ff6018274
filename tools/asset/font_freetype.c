/* BDF, PCF (also gzipped), TrueType, OpenType and whatever else FreeType reads. */
#include "tools/asset/font.h"

#include <iconv.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include <ft2build.h>

#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_BITMAP_H

#include "lib/parse.h"

#define NO_CONVERTER ((iconv_t)-1)

typedef struct {
    FT_Library library;
    FT_Face face;
    FT_Bitmap levels;  /* the current glyph, a byte a dot */
    iconv_t to_native; /* for an X11 font that is not indexed by Unicode */
    bool euc;          /* it holds the two-byte codes of an EUC encoding, less their top bits */
} reader_t;

static bool open_face(reader_t *reader, const uint8_t *data, size_t size, struct error *error)
{
    FT_Error code = FT_Init_FreeType(&reader->library);
    code = code ? code : FT_New_Memory_Face(reader->library, data, (FT_Long)size, 0, &reader->face);
    return code == 0 || FAIL(error, "this is damaged, cut off, or no font in a known format: BDF, "
                                    "PCF, TrueType, OpenType or a font sheet");
}

static bool choose_size(FT_Face face, int pixels, struct error *error)
{
    if (FT_IS_SCALABLE(face)) {
        return FT_Set_Pixel_Sizes(face, 0, (FT_UInt)(pixels ? pixels : FONT_DEFAULT_PIXELS)) == 0 ||
               FAIL(error, "the font cannot be scaled to that size");
    }
    if (face->num_fixed_sizes == 0) {
        return FAIL(error, "the font is damaged or cut off: it has neither outlines nor bitmaps");
    }
    error_set(error, "a bitmap font cannot be scaled; leave --size out, or use");
    for (int i = 0; i < face->num_fixed_sizes; i++) {
        long offered = (face->available_sizes[i].y_ppem + 32) / 64;
        if (pixels == 0 || pixels == offered) {
            return FT_Select_Size(face, i) == 0 || FAIL(error, "the font's size is damaged");
        }
        error_append(error, " %ld", offered);
    }
    return false;
}

static void choose_encoding(reader_t *reader, font_t *font)
{
    static const struct {
        const char *registry, *name;
        bool euc;
    } wide[] = {
        {"gb2312", "EUC-CN", true}, {"jisx0208", "EUC-JP", true}, {"ksc5601", "EUC-KR", true},
        {"big5", "BIG5", false},    {"gbk", "GBK", false},
    };
    FT_Face face = reader->face;
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0 || face->num_charmaps == 0) {
        return;
    }
    FT_Set_Charmap(face, face->charmaps[0]);
    const char *registry = NULL;
    const char *variant = NULL;
    if (FT_Get_BDF_Charset_ID(face, &variant, &registry) == 0 && registry && variant) {
        char name[64];
        snprintf(name, sizeof name, "%s-%s", registry, variant); /* ISO8859-2, KOI8-R */
        const char *encoding = strcasecmp(registry, "microsoft") == 0 ? variant : name;
        for (size_t i = 0; i < COUNT_OF(wide); i++) {
            if (strncasecmp(registry, wide[i].registry, strlen(wide[i].registry)) == 0) {
                encoding = wide[i].name;
                reader->euc = wide[i].euc;
            }
        }
        reader->to_native = iconv_open(encoding, "WCHAR_T");
    }
    if (reader->to_native == NO_CONVERTER) {
        font->note = "the font names no known encoding, so its codes are taken for Unicode";
    }
}

/* 0 if the font lacks the character. */
static FT_UInt glyph_index(const reader_t *reader, uint32_t code)
{
    if (reader->to_native == NO_CONVERTER) {
        return FT_Get_Char_Index(reader->face, code);
    }
    wchar_t wide = (wchar_t)code;
    uint8_t bytes[2] = {0};
    char *in = (char *)&wide;
    char *out = (char *)bytes;
    size_t in_left = sizeof wide;
    size_t room = sizeof bytes;
    if (iconv(reader->to_native, &in, &in_left, &out, &room) != 0 || room == sizeof bytes ||
        (reader->euc && bytes[0] <= 0xA0)) {
        return 0;
    }
    FT_ULong native = room == 0 ? (FT_ULong)bytes[0] << 8 | bytes[1] : bytes[0];
    FT_UInt index = FT_Get_Char_Index(reader->face, native);
    return index == 0 && reader->euc ? FT_Get_Char_Index(reader->face, native & 0x7F7F) : index;
}

static bool read_glyph(reader_t *reader, FT_UInt index, uint32_t code, font_t *font,
                       struct error *error)
{
    FT_GlyphSlot slot = reader->face->glyph;
    if (FT_Load_Glyph(reader->face, index, FT_LOAD_TARGET_MONO) != 0) {
        return FAIL(error, "the font is damaged or cut off: U+%04X cannot be read", code);
    }
    if (slot->bitmap.width > 2 * FONT_MAX_SIDE || slot->bitmap.rows > 2 * FONT_MAX_SIDE) {
        return FAIL(error, "U+%04X is beyond the limit of %d dots a side", code, FONT_MAX_SIDE);
    }
    if (FT_Render_Glyph(slot, FT_RENDER_MODE_MONO) != 0 ||
        FT_Bitmap_Convert(reader->library, &slot->bitmap, &reader->levels, 1) != 0) {
        return FAIL(error, "U+%04X cannot be drawn", code);
    }
    const FT_Bitmap *levels = &reader->levels;
    glyph_t glyph = {code,
                     (int)levels->width,
                     (int)levels->rows,
                     slot->bitmap_left,
                     slot->bitmap_top,
                     (int)((slot->advance.x + 32) / 64),
                     levels->buffer};
    return font_add(font, &glyph, (size_t)levels->pitch, levels->num_grays / 2u, error);
}

bool font_read_freetype(const uint8_t *data, size_t size, const characters_t *wanted, int pixels,
                        font_t *font, struct error *error)
{
    reader_t reader = {.to_native = NO_CONVERTER};
    FT_Bitmap_Init(&reader.levels);
    bool ok = open_face(&reader, data, size, error) && choose_size(reader.face, pixels, error);
    if (ok) {
        choose_encoding(&reader, font);
        font->ascent = (int)(reader.face->size->metrics.ascender / 64);
        font->descent = (int)(-reader.face->size->metrics.descender / 64);
    }
    for (uint32_t code = 0; ok && code < UNICODE_END; code++) {
        FT_UInt index = wanted->need[code] ? glyph_index(&reader, code) : 0;
        ok = index == 0 || read_glyph(&reader, index, code, font, error);
    }
    if (reader.to_native != NO_CONVERTER) {
        iconv_close(reader.to_native);
    }
    FT_Bitmap_Done(reader.library, &reader.levels);
    FT_Done_FreeType(reader.library);
    return ok;
}
