/* UTF-8 decoding for the character layer and for fonts. */
#ifndef GLCD_UTF8_H
#define GLCD_UTF8_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#define GLCD_UTF8_INVALID 0xFFFDu

/* Returns the character at *text and moves *text past it; at the end, returns 0 and stays.
 * A malformed sequence gives GLCD_UTF8_INVALID and never swallows the character after it. */
uint32_t glcd_utf8_next(const char **text);

#ifdef __cplusplus
}
#endif

#endif
