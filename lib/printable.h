/* Names taken from files and command lines, made safe to show. */
#ifndef LIB_PRINTABLE_H
#define LIB_PRINTABLE_H

#include <stddef.h>

/* Copies `text` into `size` bytes (1 or more) as valid UTF-8, cut between characters. Control
 * characters, non-characters and bytes that are not UTF-8 become '?'. Returns `copy`. */
char *printable_copy(char *copy, size_t size, const char *text);

#endif
