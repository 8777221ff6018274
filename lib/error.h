/* Why a call failed, as a message for the user. */
#ifndef LIB_ERROR_H
#define LIB_ERROR_H

#include <stdbool.h>

#define PRINTF_LIKE(at) __attribute__((format(printf, at, (at) + 1)))

/* The exit statuses of every tool, beside EXIT_SUCCESS. */
enum {
    EXIT_VIOLATIONS = 1,
    EXIT_UNUSABLE = 2, /* the arguments, the input or an output file */
};

/* A message has no tool name in front and no full stop or newline at its end. A long one is cut. */
struct error {
    char message[2048];
};

/* Replaces the message. The arguments may include the old message. */
void error_set(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Adds to the end of the message. */
void error_append(struct error *error, const char *format, ...) PRINTF_LIKE(2);

/* Sets the message and is false: `return FAIL(error, "%s is empty", path);` */
#define FAIL(error, ...) (error_set(error, __VA_ARGS__), false)

/* Prints "TOOL: message" on stderr, without control characters. Returns EXIT_UNUSABLE. */
int error_report(const char *tool, const struct error *error);

/* Prints "TOOL: note: ..." in the same way, for what the user should know of a run that goes on. */
void error_note(const char *tool, const char *format, ...) PRINTF_LIKE(2);

#endif
