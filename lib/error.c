#include "lib/error.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static void append(struct error *error, const char *format, va_list arguments)
{
    size_t used = strlen(error->message);
    vsnprintf(error->message + used, sizeof error->message - used, format, arguments);
}

void error_set(struct error *error, const char *format, ...)
{
    struct error fresh;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fresh.message, sizeof fresh.message, format, arguments);
    va_end(arguments);
    *error = fresh;
}

void error_append(struct error *error, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append(error, format, arguments);
    va_end(arguments);
}

int error_report(const char *tool, const struct error *error)
{
    /* Messages quote input files, which must not be able to steer the terminal. */
    struct error safe = *error;
    for (char *c = safe.message; *c; c++) {
        if (*c != '\n' && iscntrl((unsigned char)*c)) {
            *c = '?';
        }
    }
    fflush(stdout);
    fprintf(stderr, "%s: %s\n", tool, safe.message);
    return EXIT_UNUSABLE;
}

void error_note(const char *tool, const char *format, ...)
{
    struct error note = {"note: "};
    va_list arguments;
    va_start(arguments, format);
    append(&note, format, arguments);
    va_end(arguments);
    error_report(tool, &note);
}
