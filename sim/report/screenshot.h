/* The glass as a still picture. Failed writes show in the file's error flag. */
#ifndef SIM_REPORT_SCREENSHOT_H
#define SIM_REPORT_SCREENSHOT_H

#include <stdio.h>

#include "lib/error.h"
#include "sim/report/look.h"

enum screenshot_format {
    SCREENSHOT_PBM, /* binary P4, one pixel a dot, 1 = dark */
    SCREENSHOT_PNG, /* as the module looks */
    SCREENSHOT_UNKNOWN,
};

/* By the extension, in any letter case. A name without one, such as /dev/stdout, is PBM. */
enum screenshot_format screenshot_format_of(const char *path);

bool screenshot_write(FILE *file, enum screenshot_format format, const struct look *look,
                      const glcd_model_glass *glass, struct error *error);

#endif
