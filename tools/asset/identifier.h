/* The only two ways in which the user's words reach generated source. */
#ifndef TOOLS_ASSET_IDENTIFIER_H
#define TOOLS_ASSET_IDENTIFIER_H

#include "lib/error.h"

enum {
    NAME_SIZE = 128
};

/* An identifier from any file name: "My Logo.png" and "bitmap" give my_logo_bitmap. The suffix
 * keeps it clear of C's keywords and the C library. */
void name_from_path(const char *path, const char *suffix, char name[NAME_SIZE]);

/* Refuses what C would not accept as the name of a constant. */
bool name_check(const char *name, struct error *error);

/* The file's own name, with everything that could end or continue a comment replaced. */
void name_for_comment(const char *path, char text[NAME_SIZE]);

#endif
