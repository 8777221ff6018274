/*
 * Text files as people save them. What comes out has no byte-order mark, and its lines end in LF
 * whether they ended in LF, CRLF or CR. UTF-16 and UTF-32, in either byte order, become UTF-8.
 */
#ifndef LIB_TEXT_FILE_H
#define LIB_TEXT_FILE_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#include "lib/error.h"

struct text_reader;

/* Starts to decode `file`, which may be a pipe and stays the caller's. `name` is for messages and
 * must outlive the reader. Bytes of an 8-bit file are passed on unchecked. NULL on failure. */
struct text_reader *text_open(FILE *file, const char *name, struct error *error);

/* Accepts NULL. */
void text_close(struct text_reader *reader);

/* Reads up to `capacity` bytes, which must be 4 or more. `*size` is 0 only at the end. */
bool text_read(struct text_reader *reader, char *buffer, size_t capacity, size_t *size,
               struct error *error);

/* How many bytes have been taken from the file, for a progress line. */
uint64_t text_position(const struct text_reader *reader);

/* Decodes a file's bytes and adds a line feed. The caller frees the result. NULL on failure. */
char *text_decode(const void *data, size_t size);

/* Reads a whole file ("-" is stdin) of at most `limit` bytes as valid UTF-8 with no NUL inside.
 * An 8-bit file that is not UTF-8 is taken to be in the iconv encoding `fallback`, such as "GBK",
 * or refused if that is NULL. The caller frees the result. NULL on failure. On success `error`
 * holds a note for the user if the fallback was used, and "" otherwise. */
char *text_load(const char *path, size_t limit, const char *fallback, struct error *error);

#endif
