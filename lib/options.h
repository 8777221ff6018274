/* Command lines. A tool lists its options once, in rows that give both the parser and --help:
 *
 *     struct options options = {.tool = "glcd-x", .usage = "Usage: glcd-x FILE [OPTION]...\n"};
 *     OPTIONS_ADD(&options, "The output:",
 *                 {"-o --output", "FILE", "where it goes", .text = &path},
 *                 {"--quiet", NULL, "print nothing", .given = &quiet});
 *     options_parse(&options, argc, argv, &error);
 */
#ifndef LIB_OPTIONS_H
#define LIB_OPTIONS_H

#include <limits.h>

#include "lib/parse.h"

enum {
    OPTIONS_MAX = 96
};

/* What a choice holds at first if it has no default. */
#define NO_CHOICE UINT_MAX

struct option_row {
    const char *names;      /* with spaces between them: "-o --output" */
    const char *value;      /* what --help calls it; NULL for a switch */
    const char *help;       /* one paragraph; --help wraps it, and appends the choices */
    bool *given;            /* set if the option appears */
    const char *needs;      /* as in "--a or --b": without that it has no effect, and gets a note */
    bool value_is_optional; /* then it is taken only from --name=VALUE */

    /* The value goes to one of these. If an option is repeated, the last value holds. */
    const char **text;
    const char **list; /* of every value: `*count` of them, and `max` at most */
    unsigned *choice;  /* an enum: the index in `choices`, which end with NULL */
    uint32_t *set;     /* of the `members` of each choice; the first replaces the default */
    uint32_t *u32;     /* from `min` to `max`: a whole number, or with a `unit` any number, */
    int64_t *i64;      /* which is stored times that unit */
    bool (*take)(void *target, const char *value, struct error *error);

    size_t *count;
    const char *const *choices;
    const uint32_t *members; /* bits; a choice with none empties the set */
    double min, max, unit;
    void *target;
};

struct options {
    const char *tool;
    const char *usage, *epilogue; /* the lines of --help before and after the options */

    /* The words that are not options, after options_parse(). They end with NULL. */
    char **operands;
    size_t operand_count;

    struct known_option {
        struct option_row row;
        const char *heading;
        char name[32]; /* for messages: the first long one */
        unsigned default_choice;
        bool given;
    } known[OPTIONS_MAX];
    size_t count;
};

/* Adds rows to the section of --help with that heading. They end with a row without names. */
void options_add(struct options *options, const char *heading, const struct option_row *rows);
#define OPTIONS_ADD(options, heading, ...)                                                         \
    options_add(options, heading, (const struct option_row[]){__VA_ARGS__, {0}})

/* It answers --help and --version by itself, and then ends the process. */
bool options_parse(struct options *options, int argc, char **argv, struct error *error);

/* The name of an option of that section that was given, or NULL. */
const char *options_given_under(const struct options *options, const char *heading);

#endif
