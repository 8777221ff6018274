/* The ST7920's character layer, which the chip combines with the graphics by XOR.
 * Columns count half-width cells of 8x16 dots; a Chinese character or a glyph takes two.
 * Calls queue their bytes and return: glcd_wait() tells when they are on the glass.
 * GLCD_UPDATE_AUTO would move the text about, so there they return GLCD_ERROR_UPDATE_MODE. */
#ifndef GLCD_TEXT_H
#define GLCD_TEXT_H

#include "glcd.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Which full-width characters the panel's ROM has. A table is linked only if it is named. */
typedef struct glcd_charset glcd_charset_t;
extern const glcd_charset_t glcd_charset_gb2312; /* ST7920-0B */
extern const glcd_charset_t glcd_charset_big5;   /* ST7920-0A */

/* Shown for a character that the ROM lacks, and for malformed UTF-8. */
#define GLCD_TEXT_STAND_IN '?'

/* The ROM's half-width pictures, codes 0x02 to 0x1F and 0x7F, are written as themselves:
 *     ☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼⌂
 * Where the charset has one too, it shows full-width. This plus its code is always half-width. */
#define GLCD_TEXT_HALF_WIDTH 0xE100u

/* The four glyphs of glcd_text_define_glyph() as text: U+E000 to U+E003. */
#define GLCD_TEXT_GLYPH_0 "\xEE\x80\x80"
#define GLCD_TEXT_GLYPH_1 "\xEE\x80\x81"
#define GLCD_TEXT_GLYPH_2 "\xEE\x80\x82"
#define GLCD_TEXT_GLYPH_3 "\xEE\x80\x83"

typedef enum {
    GLCD_CURSOR_OFF = 0,
    GLCD_CURSOR_BLINK = 1,
    GLCD_CURSOR_UNDERLINE = 2,
    GLCD_CURSOR_UNDERLINE_BLINK = 3,
} glcd_cursor_t;

/* Allocate it anywhere. Read columns and rows; the other fields are the driver's own. */
typedef struct glcd_text {
    uint32_t columns;
    uint32_t rows; /* twice the visible rows with GLCD_UPDATE_SCROLL: see glcd_text_set_scroll() */
    glcd_t *lcd;
    const glcd_charset_t *charset;
    uint32_t column, row;
    uint32_t shift;   /* cells */
    uint32_t changed; /* a bit for each 16 cells that the panel has yet to get */
    uint32_t unsure;  /* the same, for cells that something else may have overwritten */
    uint32_t era;     /* the panel's text_era when the cells were last blanked */
    uint32_t mark;
    uint8_t cells[128];
} glcd_text_t;

/* The small way, for firmware that counts its bytes: replaces one row with ASCII, cut to fit. It
 * needs no glcd_text_t, and does not mix with one. */
glcd_result_t glcd_text_set_line(glcd_t *lcd, uint32_t row, const char *ascii);

/* Starts a blank layer with the position at the top left. A null charset gives ASCII only.
 * The cursor, reverse and scroll are the panel's, and stay as they are. After another
 * glcd_init() the layer starts blank again by itself. */
glcd_result_t glcd_text_init(glcd_text_t *text, glcd_t *lcd, const glcd_charset_t *charset);

/* Blanks the layer and goes to the top left. The graphics stay. */
glcd_result_t glcd_text_clear(glcd_text_t *text);

/* Sets where the next character goes, and where the cursor shows. */
glcd_result_t glcd_text_move(glcd_text_t *text, uint32_t column, uint32_t row);

/* Writes UTF-8 at the position. A full-width character at an odd column gets a space before it.
 * Text wraps at the right edge, and past the last row the rows move up. '\n' blanks the rest of
 * a row that it does not start and goes to the next, '\r' goes to its start, and '\f' is
 * glcd_text_clear(). */
glcd_result_t glcd_text_write(glcd_text_t *text, const char *utf8);

/* glcd_text_move(), then glcd_text_write(). */
glcd_result_t glcd_text_write_at(glcd_text_t *text, uint32_t column, uint32_t row,
                                 const char *utf8);

/* Defines glyph 0 to 3: 16 rows from the top, leftmost dot in the top bit. */
glcd_result_t glcd_text_define_glyph(glcd_text_t *text, uint32_t glyph, const uint16_t rows[16]);

/* The chip's cursor is two columns wide. */
glcd_result_t glcd_text_set_cursor(glcd_text_t *text, glcd_cursor_t cursor);

/* Shows the layer moved left by `words` of two columns (right if negative), round the chip's line
 * of 16 words. On a 128x64 panel that line is rows 0 and 2, or 1 and 3. */
glcd_result_t glcd_text_set_shift(glcd_text_t *text, int32_t words);

/* Inverts a row, graphics included. On a 128x64 panel rows 0 and 2, and 1 and 3, go together. */
glcd_result_t glcd_text_set_reverse(glcd_text_t *text, uint32_t row, bool reversed);

/* Moves both layers up by 0 to 63 dots, round the chip's 64 lines, which brings the second half of
 * the rows into view. Needs GLCD_UPDATE_SCROLL. */
glcd_result_t glcd_text_set_scroll(glcd_text_t *text, uint32_t dots);

/* Sets word 0 to 15 of the ICON RAM, on chips that have one. Healing does not restore it. */
glcd_result_t glcd_text_set_icons(glcd_text_t *text, uint32_t word, uint16_t dots);

#ifdef __cplusplus
}
#endif

#endif
