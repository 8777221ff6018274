/*
 * Output files that are replaced only once complete. The text goes to a temporary file beside the
 * target, which takes the target's name and permissions at the end; a symbolic link stays a link.
 * "-", /dev/stdout, devices and pipes cannot be replaced, and are written directly.
 */
#ifndef LIB_OUTPUT_H
#define LIB_OUTPUT_H

#include <limits.h>
#include <stddef.h>
#include <stdio.h>

#include "lib/error.h"

/* All zero is a closed output. An open one must not be copied or moved. */
struct output {
    FILE *file; /* write here; output_commit() notices any write that failed */
    const char *path;
    char target[PATH_MAX];
    char temporary[PATH_MAX]; /* for a library that wants a file name; "" if written directly */
    struct output *next;
};

/* `path` must outlive the output. Open early, so that a bad path is refused before the work. */
bool output_open(struct output *output, const char *path, struct error *error);

/* Fails if any write so far has failed. The output stays open. */
bool output_flush(struct output *output, struct error *error);

/* Closes the output and puts it in place; on failure the old file stays. True if it was closed. */
bool output_commit(struct output *output, struct error *error);

/* Closes the output and leaves the old file. Does nothing if it is closed. */
void output_abandon(struct output *output);

/* Opens, writes and commits. */
bool output_write_file(const char *path, const void *bytes, size_t size, struct error *error);

/* Whether writing `path` would replace the regular file `other`, existing or not, by any name. */
bool output_replaces(const char *path, const char *other);

/* Whether `path` is "-" or another name for standard output. */
bool output_is_stdout(const char *path);

/* Flushes stdout, and fails if any write to it has failed. */
bool output_flush_stdout(struct error *error);

/* Deletes the temporary files. That happens by itself on exit() and on a fatal signal that has no
 * handler; a handler that ends the process may call this. */
void output_remove_temporaries(void);

/* Fatal signals wait between these calls, for code that makes a file which the clean-up does not
 * know. The pair does not nest, and is for programs with one thread. */
void output_hold_signals(void);
void output_release_signals(void);

#endif
