/* Tells a font's format from its content, and reads it. */
#ifndef TOOLS_ASSET_FONT_FILE_H
#define TOOLS_ASSET_FONT_FILE_H

#include "tools/asset/font.h"

/* Reads the wanted characters from a file's bytes, which may be gzipped. Free the font whatever
 * the result. */
bool font_decode(const uint8_t *data, size_t size, const font_request_t *request, font_t *font,
                 struct error *error);

#endif
