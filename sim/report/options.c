#include "sim/report/options.h"

#include <math.h>
#include <string.h>
#include <strings.h>

#include "lib/output.h"
#include "sim/report/screenshot.h"

enum {
    MAX_OWN_OPTIONS = 64,
    MAX_PANELS = 64,
};

enum {
    OPTION_PANEL = REPORT_OPTION_FIRST,
    OPTION_BUS,
    OPTION_LIMITS,
    OPTION_VDD,
    OPTION_OSC,
    OPTION_ROM,
    OPTION_DROP_WHEN_BUSY,
    OPTION_COLOUR,
    OPTION_SCALE,
    OPTION_QUIET,
    OPTION_FILE, /* plus a report_file */
};

static const struct option shared[] = {
    {"panel", required_argument, NULL, OPTION_PANEL},
    {"bus", required_argument, NULL, OPTION_BUS},
    {"limits", required_argument, NULL, OPTION_LIMITS},
    {"vdd", required_argument, NULL, OPTION_VDD},
    {"osc", required_argument, NULL, OPTION_OSC},
    {"rom", required_argument, NULL, OPTION_ROM},
    {"drop-when-busy", no_argument, NULL, OPTION_DROP_WHEN_BUSY},
    {"screenshot", required_argument, NULL, OPTION_FILE + REPORT_SCREENSHOT},
    {"gif", required_argument, NULL, OPTION_FILE + REPORT_GIF},
    {"colour", required_argument, NULL, OPTION_COLOUR},
    {"color", required_argument, NULL, OPTION_COLOUR},
    {"scale", required_argument, NULL, OPTION_SCALE},
    {"json", required_argument, NULL, OPTION_FILE + REPORT_JSON},
    {"listing", required_argument, NULL, OPTION_FILE + REPORT_LISTING},
    {"svg", required_argument, NULL, OPTION_FILE + REPORT_SVG},
    {"violation-svg", required_argument, NULL, OPTION_FILE + REPORT_VIOLATION_SVG},
    {"quiet", no_argument, NULL, OPTION_QUIET},
    {0},
};

static const char *const bus_names[] = {[GLCD_MODEL_BUS_8BIT] = "8bit",
                                        [GLCD_MODEL_BUS_4BIT] = "4bit",
                                        [GLCD_MODEL_BUS_SERIAL] = "serial"};
static const char *const limits_names[] = {[GLCD_MODEL_LIMITS_DATASHEET] = "datasheet",
                                           [GLCD_MODEL_LIMITS_FAST] = "fast",
                                           [GLCD_MODEL_LIMITS_CUSTOM] = "custom"};
static const char *const rom_names[] = {
    [GLCD_MODEL_ROM_GB2312] = "gb2312", [GLCD_MODEL_ROM_BIG5] = "big5"};
static const char *const colour_names[] = {
    [LOOK_YELLOW_GREEN] = "yellow-green", [LOOK_BLUE] = "blue", [LOOK_GREY] = "grey"};

const char *report_bus_name(glcd_model_bus bus)
{
    return bus_names[bus];
}

const char *report_limits_name(glcd_model_limits limits)
{
    return limits_names[limits];
}

struct report_options report_default_options(void)
{
    return (struct report_options){.model = glcd_model_default_config(),
                                   .look = {LOOK_YELLOW_GREEN, LOOK_DEFAULT_SCALE}};
}

static size_t list_panels(const char *names[MAX_PANELS])
{
    size_t count = 0;
    for (; count < MAX_PANELS && glcd_model_panel_at(count); count++) {
        names[count] = glcd_model_panel_at(count)->name;
    }
    return count;
}

void report_print_options_help(FILE *file)
{
    const char *panels[MAX_PANELS];
    size_t count = list_panels(panels);
    fputs("The panel:\n  --panel NAME           the module; the first is the default:", file);
    for (size_t i = 0; i < count; i++) {
        fprintf(file, "%s %s", i % 3 ? "" : "\n                          ", panels[i]);
    }
    fputs("\n"
          "  --bus BUS              8bit, 4bit or serial\n"
          "  --limits LIMITS        the time a byte needs: datasheet (72 us), fast (20 us,\n"
          "                         45 us after RS changes), or a figure such as 16us\n"
          "  --vdd VOLTS            the supply; below 4.5 the slower table applies\n"
          "  --osc KHZ              the oscillator, which execution times scale with\n"
          "  --rom ROM              the character ROM: gb2312 (default) or big5\n"
          "  --drop-when-busy       lose a write that comes during busy, as silicon may\n"
          "\n"
          "Results (a FILE of - is standard output):\n"
          "  --screenshot FILE      the final glass, as .pbm or .png; may be repeated\n"
          "  --gif FILE             the glass over time\n"
          "  --colour COLOUR        yellow-green (default), blue or grey\n"
          "  --scale PIXELS         the dot pitch in PNG and GIF, 1 to 16 (default 5)\n"
          "  --json FILE            the report, for scripts\n"
          "  --listing FILE         every byte, with its time and meaning\n"
          "  --svg FILE             a timing diagram of one transfer against the limits\n"
          "  --violation-svg FILE   a timing diagram of the first violation\n"
          "  --quiet                print only the findings and the verdict\n",
          file);
}

static bool take_panel(glcd_model_config *model, const char *text, struct error *error)
{
    const char *panels[MAX_PANELS];
    size_t index = 0;
    if (!parse_choice("--panel", text, panels, list_panels(panels), &index, error)) {
        return false;
    }
    model->panel = glcd_model_panel_at(index)->name;
    return true;
}

/* Parses a number, and gives a thousand times as much: volts as millivolts, kilohertz as hertz. */
static bool take_thousands(const char *what, const char *text, double min, double max,
                           uint32_t *value, struct error *error)
{
    double number = 0;
    bool ok = parse_number(what, text, min, max, &number, error);
    *value = (uint32_t)lround(number * 1000);
    return ok;
}

static bool take_limits(glcd_model_config *model, const char *text, struct error *error)
{
    char figure[32];
    size_t length = strlen(text);
    if (length > 2 && length < sizeof figure && strcasecmp(text + length - 2, "us") == 0) {
        snprintf(figure, sizeof figure, "%.*s", (int)length - 2, text);
        model->limits = GLCD_MODEL_LIMITS_CUSTOM;
        return take_thousands("--limits in us", figure, 0.001, 1e6, &model->byte_ns, error);
    }
    size_t index = 0;
    if (!parse_choice("--limits", text, limits_names, GLCD_MODEL_LIMITS_CUSTOM, &index, error)) {
        error_append(error, ", or a time such as 16us");
        return false;
    }
    model->limits = (glcd_model_limits)index;
    return true;
}

static bool take_screenshot(struct report_options *options, const char *path, struct error *error)
{
    if (screenshot_format_of(path) == SCREENSHOT_UNKNOWN) {
        return FAIL(error, "--screenshot writes .pbm or .png, not %s", path);
    }
    for (size_t i = REPORT_SCREENSHOT; i < REPORT_FILE_COUNT; i++) {
        if (!options->paths[i]) {
            options->paths[i] = path;
            return true;
        }
    }
    return FAIL(error, "--screenshot can be given %d times at most",
                REPORT_FILE_COUNT - REPORT_SCREENSHOT);
}

static bool take_model_option(struct report_options *options, int option, const char *text,
                              struct error *error)
{
    glcd_model_config *model = &options->model;
    size_t index = 0;
    bool ok = true;
    switch (option) {
    case OPTION_PANEL:
        options->panel_given = true;
        return take_panel(model, text, error);
    case OPTION_BUS:
        options->bus_given = true;
        ok = parse_choice("--bus", text, bus_names, COUNT_OF(bus_names), &index, error);
        model->bus = (glcd_model_bus)index;
        return ok;
    case OPTION_LIMITS:
        options->limits_given = true;
        return take_limits(model, text, error);
    case OPTION_VDD:
        options->vdd_given = true;
        return take_thousands("--vdd", text, 2.7, 5.5, &model->vdd_mv, error);
    case OPTION_OSC:
        options->oscillator_given = true;
        return take_thousands("--osc", text, 1, 100000, &model->oscillator_hz, error);
    case OPTION_ROM:
        ok = parse_choice("--rom", text, rom_names, COUNT_OF(rom_names), &index, error);
        model->rom = (glcd_model_rom)index;
        return ok;
    default:
        model->drop_when_busy = true;
        return true;
    }
}

static bool take_option(struct report_options *options, int option, const char *text,
                        struct error *error)
{
    size_t index = 0;
    int64_t scale = LOOK_DEFAULT_SCALE;
    bool ok = true;
    switch (option) {
    case OPTION_FILE + REPORT_SCREENSHOT:
        return take_screenshot(options, text, error);
    case OPTION_COLOUR:
        text = strcasecmp(text, "gray") == 0 ? colour_names[LOOK_GREY] : text;
        ok = parse_choice("--colour", text, colour_names, COUNT_OF(colour_names), &index, error);
        options->look.colour = (enum look_colour)index;
        return ok;
    case OPTION_SCALE:
        ok = parse_integer("--scale", text, 1, LOOK_MAX_SCALE, &scale, error);
        options->look.scale = (unsigned)scale;
        return ok;
    case OPTION_QUIET:
        options->quiet = true;
        return true;
    default:
        if (option < OPTION_FILE) {
            return take_model_option(options, option, text, error);
        }
        options->paths[option - OPTION_FILE] = text;
        return true;
    }
}

int report_parse_option(int argc, char *const *argv, const char *letters, const struct option *own,
                        struct report_options *options, struct error *error)
{
    struct option all[MAX_OWN_OPTIONS + COUNT_OF(shared)];
    size_t count = 0;
    for (; count < MAX_OWN_OPTIONS && own[count].name; count++) {
        all[count] = own[count];
    }
    memcpy(all + count, shared, sizeof shared);
    for (;;) {
        int option = parse_option(argc, argv, letters, all, error);
        if (option < REPORT_OPTION_FIRST) {
            return option;
        }
        if (!take_option(options, option, optarg, error)) {
            return PARSE_FAILED;
        }
    }
}

bool report_spares(const struct report_options *options, const char *path, struct error *error)
{
    const char *const *outputs = options->paths;
    for (size_t i = 0; i < REPORT_FILE_COUNT; i++) {
        if (outputs[i] && output_replaces(outputs[i], path)) {
            return FAIL(error, "the output %s would replace %s", outputs[i], path);
        }
    }
    return true;
}
