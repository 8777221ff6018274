/* Words and lines from a text file of any length, in a fixed buffer. */
#ifndef SIM_CAPTURE_SCANNER_H
#define SIM_CAPTURE_SCANNER_H

#include "lib/progress.h"
#include "lib/text_file.h"

enum {
    SCANNER_SIZE = 1 << 20 /* also the longest word or line */
};

struct scanner {
    struct text_reader *text;
    struct progress *progress;
    uint64_t file_size;  /* 0 if it is not known */
    uint64_t line;       /* of the last word or line, from 1 */
    uint64_t line_ends;  /* passed so far */
    bool drained;        /* the rest of the file is in the buffer */
    bool lacks_line_end; /* the file's last line has none */
    char *next, *end;    /* what is not yet taken; a NUL stands at `end` */
    char buffer[SCANNER_SIZE + 2];
};

/* Reads the first part of `file` into the buffer. NULL on failure. */
struct scanner *scanner_open(FILE *file, uint64_t file_size, struct progress *progress,
                             struct error *error);

/* Accepts NULL. */
void scanner_close(struct scanner *scanner);

/* Each gives a string in the buffer, which may be changed and lasts until the next call, or NULL
 * at the end of the file. A NUL byte in the file is an error. */
bool scanner_word(struct scanner *scanner, char **word, struct error *error);
bool scanner_line(struct scanner *scanner, char **line, struct error *error);

/* Whether nothing follows the last word or line but its line end. */
bool scanner_is_spent(const struct scanner *scanner);

#endif
