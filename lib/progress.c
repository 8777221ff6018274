#include "lib/progress.h"

#include <stdarg.h>
#include <stdio.h>
#include <unistd.h>

#include "lib/wall_clock.h"

#define INTERVAL_S 0.2
#define ERASE_LINE "\r\033[K"

enum {
    BAR_WIDTH = 20,
    LABEL_SIZE = 52, /* the whole line fits 80 columns */
};

struct progress progress_start(void)
{
    return (struct progress){.enabled = isatty(STDERR_FILENO), .due = wall_clock() + INTERVAL_S};
}

void progress_show(struct progress *progress, double fraction, const char *format, ...)
{
    if (!progress->enabled || wall_clock() < progress->due) {
        return;
    }
    progress->due = wall_clock() + INTERVAL_S;
    progress->shown = true;

    char label[LABEL_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(label, sizeof label, format, arguments);
    va_end(arguments);
    if (fraction < 0) {
        fprintf(stderr, ERASE_LINE "%s", label);
        return;
    }
    int percent = fraction < 1 ? (int)(fraction * 100) : 100;
    fprintf(stderr, ERASE_LINE "[%-*.*s] %3d%% %s", BAR_WIDTH, percent * BAR_WIDTH / 100,
            "####################", percent, label);
}

void progress_clear(struct progress *progress)
{
    if (progress->shown) {
        fputs(ERASE_LINE, stderr);
        progress->shown = false;
    }
}
