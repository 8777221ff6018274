/* The ST7920's character generator: what a word of DDRAM means, and what it looks like. */
#ifndef GLCD_MODEL_ROM_H
#define GLCD_MODEL_ROM_H

#include "sim/model/glcd_model.h"
#include "sim/model/unifont.h"

#include <iconv.h>

#define ROM_HEIGHT    UNIFONT_HEIGHT
#define ROM_WIDE      0x80 /* a high byte from here on starts a two-byte character */
#define ROM_WORD_UTF8 6    /* the most bytes that one word can spell */

typedef struct {
    glcd_model_rom charset;
    char *font_path;
    /* The decoder is opened at once if it can be, and the others when they are first needed. */
    const glcdm_unifont *font;
    iconv_t decoder, encoder;
} glcdm_rom;

/* Fails only for lack of memory. `font_path` may be NULL. */
bool glcdm_rom_open(glcdm_rom *rom, glcd_model_rom charset, const char *font_path);
void glcdm_rom_close(glcdm_rom *rom);

/* "GB2312" or "BIG5". */
const char *glcdm_rom_name(const glcdm_rom *rom);

/* Whether the ROM has this two-byte code; without iconv's table, whether it is in the ROM's range.
 * It allocates nothing. */
bool glcdm_rom_has(const glcdm_rom *rom, const uint8_t word[2]);

/* Gives the word's 16x16 dots, leftmost in the top bit. They are blank if it fails. */
bool glcdm_rom_draw(glcdm_rom *rom, const uint8_t word[2], const uint8_t *cgram,
                    uint16_t dots[ROM_HEIGHT], glcd_model_error *error);

/* Writes the word's one or two characters, without a terminator. */
bool glcdm_rom_spell(glcdm_rom *rom, const uint8_t word[2], char utf8[ROM_WORD_UTF8],
                     glcd_model_error *error);

#endif
