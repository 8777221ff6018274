#include "lib/options.h"

#include <assert.h>
#include <getopt.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "lib/output.h"

enum {
    HELP_COLUMN = 26,
    HELP_WIDTH = 88,
    MAX_SPELLINGS = 2 * OPTIONS_MAX,
    FIRST_INDEX = 256, /* getopt_long() gives a letter, or this plus the index of a row */
};

/* Copies the next word, and moves past it. False at the end. */
static bool next_word(const char **text, char word[static 32])
{
    int length = 0;
    const bool found = sscanf(*text, "%31s%n", word, &length) == 1;

    *text += length;
    return found;
}

void options_add(struct options *options, const char *heading, const struct option_row *rows)
{
    for (; rows->names != NULL; rows++) {
        assert(options->count < OPTIONS_MAX);
        struct known_option *option = &options->known[options->count++];
        const char *long_name = strstr(rows->names, "--");
        *option = (struct known_option){.row = *rows, .heading = heading};
        option->default_choice = rows->choice != NULL ? *rows->choice : NO_CHOICE;
        next_word(&(const char *){long_name != NULL ? long_name : rows->names}, option->name);
    }
}

static void print_option(const struct known_option *option)
{
    const struct option_row *row = &option->row;
    struct error help;
    char word[32];
    int column = 0;

    for (const char *names = row->names; next_word(&names, word);) {
        column += printf("%s %s", column > 0 ? "," : " ", word);
    }
    column += row->value != NULL ? printf(" %s", row->value) : 0;
    error_set(&help, "%s", row->help);
    for (size_t i = 0; row->choices != NULL && row->choices[i] != NULL; i++) {
        const char *joint = i == 0 ? ":" : row->choices[i + 1] != NULL ? "," : " or";
        error_append(&help, "%s %s%s", joint, row->choices[i],
                     i == option->default_choice ? " (default)" : "");
    }
    int limit = HELP_COLUMN - 2; /* the text begins beside the names only if they end by here */
    for (const char *text = help.message; next_word(&text, word);) {
        if (column > limit || column + 1 + (int)strlen(word) > HELP_WIDTH) {
            putchar('\n');
            column = 0;
        }
        column += printf("%*s%s", column < HELP_COLUMN ? HELP_COLUMN - column : 1, "", word);
        limit = HELP_WIDTH;
    }
    putchar('\n');
}

static void print_help(const struct options *options)
{
    fputs(options->usage, stdout);
    for (size_t i = 0; i < options->count; i++) {
        const struct known_option *option = &options->known[i];
        if (i == 0 || strcmp(option->heading, option[-1].heading) != 0) {
            printf("\n%s\n", option->heading);
        }
        print_option(option);
    }
    printf("\n%s", options->epilogue);
}

static bool take_number(const struct known_option *option, const char *value, struct error *error)
{
    const struct option_row *row = &option->row;
    const int64_t max = row->max < (double)INT64_MAX ? (int64_t)row->max : INT64_MAX;
    int64_t whole = 0;
    double number = 0;

    if (row->unit != 0
            ? !parse_number(option->name, value, row->min, row->max, &number, error)
            : !parse_integer(option->name, value, (int64_t)row->min, max, &whole, error)) {
        return false;
    }
    whole += llround(number * row->unit);
    if (row->u32 != NULL) {
        *row->u32 = (uint32_t)whole;
    } else {
        *row->i64 = whole;
    }
    return true;
}

static bool take_choice(const struct known_option *option, const char *value, struct error *error)
{
    const struct option_row *row = &option->row;
    size_t count = 0;
    size_t index = 0;

    while (row->choices[count] != NULL) {
        count++;
    }
    const bool known = parse_choice(option->name, value, row->choices, count, &index, error);
    if (row->set != NULL) {
        *row->set = row->members[index] | (option->given && row->members[index] ? *row->set : 0);
    } else {
        *row->choice = (unsigned)index;
    }
    return known;
}

static bool take(const struct known_option *option, const char *value, struct error *error)
{
    const struct option_row *row = &option->row;

    if (row->given != NULL) {
        *row->given = true;
    }
    if (row->text != NULL) {
        *row->text = value;
    } else if (row->list != NULL) {
        if (*row->count == (size_t)row->max) {
            return FAIL(error, "%s can be given %g times at most", option->name, row->max);
        }
        row->list[(*row->count)++] = value;
    } else if (row->choice != NULL || row->set != NULL) {
        return take_choice(option, value, error);
    } else if (row->u32 != NULL || row->i64 != NULL) {
        return take_number(option, value, error);
    }
    return row->take == NULL || row->take(row->target, value, error);
}

/* The rows as getopt_long() wants them. */
struct spellings {
    struct option longs[MAX_SPELLINGS + 1];
    char words[MAX_SPELLINGS + 1][32];
    char letters[2 * MAX_SPELLINGS];
    size_t index_of_letter[FIRST_INDEX];
};

static void spell_out(const struct options *options, struct spellings *spellings)
{
    size_t count = 0;
    char *letter = spellings->letters;

    *letter++ = ':';
    for (size_t i = 0; i < options->count; i++) {
        const struct option_row *row = &options->known[i].row;
        const int takes = row->value_is_optional ? optional_argument : row->value != NULL;
        for (const char *names = row->names; next_word(&names, spellings->words[count]);) {
            const char *word = spellings->words[count];
            if (word[1] == '-') {
                spellings->longs[count++] =
                    (struct option){word + 2, takes, NULL, FIRST_INDEX + (int)i};
            } else {
                spellings->index_of_letter[(unsigned char)word[1]] = i;
                letter += sprintf(letter, "%c%s", word[1], takes ? ":" : "");
            }
        }
    }
}

static bool complain(const struct options *options, int found, const char *word,
                     struct error *error)
{
    const char letter[] = {'-', (char)optopt, '\0'};

    if (found == ':') {
        return FAIL(error, "%s needs a value", word);
    }
    if (optopt >= FIRST_INDEX) {
        return FAIL(error, "%s takes no value", options->known[optopt - FIRST_INDEX].name);
    }
    error_set(error, "unknown option '%.200s'; the options are", optopt != 0 ? letter : word);
    for (size_t i = 0; i < options->count; i++) {
        error_append(error, "%s %s", i > 0 ? "," : "", options->known[i].name);
    }
    return false;
}

static bool any_is_given(const struct options *options, const char *names)
{
    for (char word[32]; next_word(&names, word);) {
        for (size_t i = 0; i < options->count; i++) {
            if (options->known[i].given && strcmp(options->known[i].name, word) == 0) {
                return true;
            }
        }
    }
    return false;
}

bool options_parse(struct options *options, int argc, char **argv, struct error *error)
{
    struct spellings spellings = {0};
    bool help = false;
    bool version = false;

    OPTIONS_ADD(options, "About this program:", {"-h --help", NULL, "show this", .given = &help},
                {"--version", NULL, "show the version", .given = &version});
    spell_out(options, &spellings);
    optind = 0;
    for (int found;
         !help && !version &&
         (found = getopt_long(argc, argv, spellings.letters, spellings.longs, NULL)) != -1;) {
        if (found == ':' || found == '?') {
            return complain(options, found, argv[optind - 1], error);
        }
        const size_t index =
            found < FIRST_INDEX ? spellings.index_of_letter[found] : (size_t)found - FIRST_INDEX;
        if (!take(&options->known[index], optarg, error)) {
            return false;
        }
        options->known[index].given = true;
    }
    if (help) {
        print_help(options);
    } else if (version) {
        printf("%s " GLCD_VERSION "\n", options->tool);
    }
    if (help || version) {
        exit(output_flush_stdout(error) ? EXIT_SUCCESS : error_report(options->tool, error));
    }
    for (size_t i = 0; i < options->count; i++) {
        const struct known_option *option = &options->known[i];
        if (option->given && option->row.needs != NULL &&
            !any_is_given(options, option->row.needs)) {
            error_note(options->tool, "%s has no effect without %s", option->name,
                       option->row.needs);
        }
    }
    options->operands = argv + optind;
    options->operand_count = (size_t)(argc - optind);
    return true;
}

const char *options_given_under(const struct options *options, const char *heading)
{
    for (size_t i = 0; i < options->count; i++) {
        if (options->known[i].given && strcmp(options->known[i].heading, heading) == 0) {
            return options->known[i].name;
        }
    }
    return NULL;
}
