/* The command-line options that glcd-check and glcd-sim share. */
#ifndef SIM_REPORT_OPTIONS_H
#define SIM_REPORT_OPTIONS_H

#include <stdio.h>

#include "lib/parse.h"
#include "sim/model/glcd_model.h"
#include "sim/report/look.h"

enum report_file {
    REPORT_LISTING,
    REPORT_JSON,
    REPORT_GIF,
    REPORT_SVG,
    REPORT_VIOLATION_SVG,
    REPORT_SCREENSHOT, /* the first of four */
    REPORT_FILE_COUNT = REPORT_SCREENSHOT + 4
};

struct report_options {
    glcd_model_config model;
    /* Which of these the user stated, so that a tool can choose the others. */
    bool panel_given, bus_given, limits_given, vdd_given, oscillator_given;
    struct look look;
    bool quiet;
    const char *paths[REPORT_FILE_COUNT]; /* NULL for a file that is not wanted */
};

/* A tool's own options have a `val` from 256 to below REPORT_OPTION_FIRST. */
enum {
    REPORT_OPTION_FIRST = 1000
};

/* The model's default configuration, yellow-green, and no output file. */
struct report_options report_default_options(void);

/* parse_option() over the tool's `own` options (64 at most, then a zero entry) and the shared
 * ones. It takes the shared ones into `options`, and returns only the tool's own, PARSE_FAILED or
 * PARSE_END. */
int report_parse_option(int argc, char *const *argv, const char *letters, const struct option *own,
                        struct report_options *options, struct error *error);

/* The shared options' part of --help. Descriptions start in column 26. */
void report_print_options_help(FILE *file);

/* Fails if one of the report's files would replace `path`: an input, or another output. */
bool report_spares(const struct report_options *options, const char *path, struct error *error);

/* "8bit", "4bit" or "serial"; "datasheet", "fast" or "custom". */
const char *report_bus_name(glcd_model_bus bus);
const char *report_limits_name(glcd_model_limits limits);

#endif
