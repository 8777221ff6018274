#include "sim/options/judge_options.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "sim/report/screenshot.h"

static bool take_limits(void *target, const char *text, struct error *error)
{
    glcd_model_config *model = target;
    const size_t length = strlen(text);
    char figure[32];
    double time_us = 0;
    size_t index = 0;

    if (length > 2 && length < sizeof figure && strcasecmp(text + length - 2, "us") == 0) {
        snprintf(figure, sizeof figure, "%.*s", (int)length - 2, text);
        const bool valid = parse_number("--limits in us", figure, 0.001, 1e6, &time_us, error);
        model->limits = GLCD_MODEL_LIMITS_CUSTOM;
        model->byte_ns = (uint32_t)lround(time_us * 1000);
        return valid;
    }
    if (!parse_choice("--limits", text, limits_names, GLCD_MODEL_LIMITS_CUSTOM, &index, error)) {
        return FAIL(error, "%s, or a time such as 16us", error->message);
    }
    model->limits = (glcd_model_limits)index;
    return true;
}

static void add_quirks(struct options *options, glcd_model_config *model)
{
    enum {
        SETS = 2,
        MOST = SETS + 32
    };
    static const char *names[MOST + 1] = {"none", "default"};
    static uint32_t members[MOST] = {0, GLCD_MODEL_QUIRKS_DEFAULT};

    for (size_t i = 0; glcd_model_quirk_at(i) != NULL; i++) {
        names[SETS + i] = glcd_model_quirk_at(i)->name;
        members[SETS + i] = glcd_model_quirk_at(i)->bit;
    }
    OPTIONS_ADD(options, PANEL_OPTIONS,
                {"--quirk", "NAME",
                 "a way in which the ST7920 differs from its datasheet. Repeat it for a set, which "
                 "takes the place of the default one; none is the datasheet's chip",
                 .set = &model->quirks, .choices = names, .members = members});
}

void panel_options_add(struct options *options, glcd_model_config *model, bool *limits_given)
{
    static const char *const roms[] = {
        [GLCD_MODEL_ROM_GB2312] = "gb2312", [GLCD_MODEL_ROM_BIG5] = "big5", NULL};

    OPTIONS_ADD(options, PANEL_OPTIONS,
                {"--limits", "LIMITS",
                 "the time that a byte needs: datasheet (72 us), fast (20 us, and 45 us after RS "
                 "changes), or a figure such as 16us",
                 .take = take_limits, .target = model, .given = limits_given},
                {"--vdd", "VOLTS", "the supply; below 4.5 the slower table applies",
                 .u32 = &model->vdd_mv, .min = 2.7, .max = 5.5, .unit = 1000},
                {"--osc", "KHZ", "the oscillator, which execution times scale with",
                 .u32 = &model->oscillator_hz, .min = 1, .max = 100000, .unit = 1000},
                {"--rom", "ROM", "the character ROM", .choice = &model->rom, .choices = roms},
                {"--drop-when-busy", NULL, "lose a write that comes during busy, as silicon may",
                 .given = &model->drop_when_busy});
    add_quirks(options, model);
}

static bool take_screenshot(void *target, const char *path, struct error *error)
{
    const char **paths = target;

    if (screenshot_format_of(path) == SCREENSHOT_UNKNOWN) {
        return FAIL(error, "--screenshot writes .pbm or .png, not %s", path);
    }
    for (size_t i = REPORT_SCREENSHOT; i < REPORT_FILE_COUNT; i++) {
        if (paths[i] == NULL) {
            paths[i] = path;
            return true;
        }
    }
    return FAIL(error, "--screenshot can be given %d times at most",
                REPORT_FILE_COUNT - REPORT_SCREENSHOT);
}

static bool take_colour(void *target, const char *text, struct error *error)
{
    static const char *const names[] = {
        [LOOK_YELLOW_GREEN] = "yellow-green", [LOOK_BLUE] = "blue", [LOOK_GREY] = "grey"};
    size_t index = LOOK_GREY;
    const bool known = strcasecmp(text, "gray") == 0 ||
                       parse_choice("--colour", text, names, COUNT_OF(names), &index, error);

    *(enum look_colour *)target = (enum look_colour)index;
    return known;
}

void report_options_add(struct options *options, struct report_options *report)
{
    const char **paths = report->paths;

    *report = REPORT_OPTIONS_DEFAULT;
    OPTIONS_ADD(
        options, REPORT_OPTIONS,
        {"--screenshot", "FILE", "the final glass, as .pbm or .png; may be repeated",
         .take = take_screenshot, .target = paths},
        {"--gif", "FILE", "the glass over time", .text = &paths[REPORT_GIF]},
        {"--colour --color", "NAME", "of the glass: yellow-green (default), blue or grey",
         .take = take_colour, .target = &report->look.colour},
        {"--scale", "PIXELS", "the dot pitch in PNG and GIF, 1 to 16 (default 5)",
         .u32 = &report->look.scale, .min = 1, .max = LOOK_MAX_SCALE,
         .needs = "--screenshot or --gif"},
        {"--json", "FILE", "the report, for scripts", .text = &paths[REPORT_JSON]},
        {"--listing", "FILE", "every byte, with its time and meaning",
         .text = &paths[REPORT_LISTING]},
        {"--svg", "FILE", "a timing diagram of one transfer against the limits",
         .text = &paths[REPORT_SVG]},
        {"--violation-svg", "FILE", "a timing diagram of the first violation",
         .text = &paths[REPORT_VIOLATION_SVG]},
        {"--quiet", NULL, "print only the findings and the verdict", .given = &report->quiet});
}
