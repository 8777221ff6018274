/* glcd-asset's command line. */
#ifndef TOOLS_ASSET_REQUEST_H
#define TOOLS_ASSET_REQUEST_H

#include "lib/image/image.h"
#include "tools/asset/font.h"
#include "tools/asset/identifier.h"

#define TOOL "glcd-asset"

typedef enum {
    COMMAND_BITMAP,
    COMMAND_FONT,
} command_t;

typedef struct {
    command_t command;
    const char *input, *output;
    char name[NAME_SIZE];
    unsigned width, height; /* of a bitmap; 0 for the picture's own */
    image_options_t picture;
    font_request_t font;
    bool chose_characters, trim;
} request_t;

/* Fills in a zeroed request. The files of --text-file are read here. */
bool request_parse(int argc, char **argv, request_t *request, struct error *error);

#endif
