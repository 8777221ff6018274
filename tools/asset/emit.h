/* Writes assets as C for glcd_gfx.h. A failed write is left for the stream's error flag. */
#ifndef TOOLS_ASSET_EMIT_H
#define TOOLS_ASSET_EMIT_H

#include <stdio.h>

#include "lib/image/image.h"
#include "tools/asset/font.h"

typedef struct {
    FILE *file;
    const char *name;        /* a valid identifier */
    const char *source_path; /* any bytes */
    bool as_header;          /* a static definition behind an include guard */
} emit_t;

void emit_bitmap(const emit_t *out, const image_t *image);
bool emit_font(const emit_t *out, const font_t *font, struct error *error);

#endif
