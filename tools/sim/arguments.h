/* glcd-sim's command line. */
#ifndef TOOLS_SIM_ARGUMENTS_H
#define TOOLS_SIM_ARGUMENTS_H

#include "lib/image/image.h"
#include "sim/run/options.h"

struct arguments {
    struct run_options run;
    const char *firmware; /* or NULL */
    char **pictures;      /* in argv */
    size_t picture_count;
    image_options_t image;
    const char *fst; /* or NULL */
    int64_t fst_from_ps;
};

bool arguments_parse(struct arguments *arguments, int argc, char **argv, struct error *error);

void arguments_print_help(void);

#endif
