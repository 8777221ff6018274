#include "tools/check/arguments.h"

#include <string.h>
#include <strings.h>

#include "sim/capture/quantity.h"

enum {
    OPTION_VERSION = 256,
    OPTION_MAP,
    OPTION_START,
    OPTION_POWER_ON,
    OPTION_SEED,
    OPTION_SAMPLE_RATE,
    OPTION_TIME_UNIT,
    OPTION_ALLOW_CUT_OFF,
};

static const struct option options[] = {
    {"help", no_argument, NULL, 'h'},
    {"version", no_argument, NULL, OPTION_VERSION},
    {"map", required_argument, NULL, OPTION_MAP},
    {"start", required_argument, NULL, OPTION_START},
    {"power-on", required_argument, NULL, OPTION_POWER_ON},
    {"seed", required_argument, NULL, OPTION_SEED},
    {"sample-rate", required_argument, NULL, OPTION_SAMPLE_RATE},
    {"time-unit", required_argument, NULL, OPTION_TIME_UNIT},
    {"allow-cut-off", no_argument, NULL, OPTION_ALLOW_CUT_OFF},
    {0},
};

static void print_help(void)
{
    puts("Usage: " TOOL " CAPTURE [OPTION...]\n"
         "\n"
         "Plays a recorded waveform into a model of an ST7920 or SED1520 panel, shows the\n"
         "glass, and checks every datasheet limit. CAPTURE is VCD, sigrok .sr or CSV; - is\n"
         "standard input. Unless told otherwise it infers the bus, and judges by the\n"
         "datasheet at 5 V and 540 kHz.\n"
         "\n"
         "The capture:\n"
         "  --map PIN=CHANNEL,...  channels whose names do not say what they are. PIN is\n"
         "                         E, E2, RS, RW, DB, DB0 to DB7, RST, PSB, SCLK, SID or\n"
         "                         CS; CHANNEL is NAME, NAME[BIT], !NAME, high, low or none\n"
         "  --start MODE,...       the chip's mode, for a capture that starts in mid-stream:\n"
         "                         text, graphics, basic, extended, 4bit, low-nibble\n"
         "  --power-on TIME        when the panel got power, such as 0 or -12ms; without\n"
         "                         it the chip starts ready, in its reset state\n"
         "  --seed NUMBER          for the noise in RAM after --power-on\n"
         "  --sample-rate RATE     such as 24MHz, or exact, in place of what the file shows\n"
         "  --time-unit UNIT       such as ns or 10us, in place of what the file says\n"
         "  --allow-cut-off        judge a cut-off file as far as it goes\n");
    report_print_options_help(stdout);
    puts("\n"
         "  --help, --version\n"
         "\n"
         "Exit status: 0 no violation, 1 violations, 2 unusable arguments or input.\n"
         "\n"
         "Example:\n"
         "  " TOOL " boot.sr --map SCLK=D0,SID=D1,CS=D2 --vdd 3.3 --screenshot glass.png");
}

static bool take_start(glcd_model_start *start, const char *list, struct error *error)
{
    enum mode {
        TEXT,
        GRAPHICS,
        BASIC,
        EXTENDED,
        FOUR_BIT,
        LOW_NIBBLE,
        MODE_COUNT
    };
    static const char *const names[MODE_COUNT] = {"text",     "graphics", "basic",
                                                  "extended", "4bit",     "low-nibble"};
    bool has[MODE_COUNT] = {false};
    do {
        char name[32];
        size_t length = strcspn(list, ",");
        size_t mode = 0;
        snprintf(name, sizeof name, "%.*s", (int)length, list);
        if (!parse_choice("--start", name, names, MODE_COUNT, &mode, error)) {
            return false;
        }
        has[mode] = true;
        list += length;
    } while (*list++);
    *start = (glcd_model_start){.display_on = true,
                                .graphics = has[GRAPHICS],
                                .extended = has[EXTENDED] || (has[GRAPHICS] && !has[BASIC]),
                                .four_bit = has[FOUR_BIT] || has[LOW_NIBBLE],
                                .low_nibble = has[LOW_NIBBLE]};
    return !(has[BASIC] && has[EXTENDED]) ||
           FAIL(error, "--start: the instruction set is basic or extended, not both");
}

static bool take_power_on(glcd_model_config *model, const char *text, struct error *error)
{
    long double time_ps = 0;
    model->power_on_seen = true;
    return ((strcmp(text, "0") == 0 || quantity_time(text, 0, &time_ps)) &&
            quantity_round(time_ps, &model->power_on_ps)) ||
           FAIL(error, "--power-on takes a time such as 0 or -12ms, not '%s'", text);
}

static bool take_time_unit(struct capture_hints *hints, const char *text, struct error *error)
{
    int64_t rounded = 0;
    hints->time_unit_ps = quantity_time_unit(text);
    return hints->time_unit_ps > 0 ||
           (quantity_time(text, 0, &hints->time_unit_ps) && hints->time_unit_ps > 0 &&
            quantity_round(hints->time_unit_ps, &rounded)) ||
           FAIL(error, "--time-unit takes s, ms, us, ns, ps or a time such as 10ns, not '%s'",
                text);
}

static bool take_option(struct arguments *arguments, int option, struct error *error)
{
    glcd_model_config *model = &arguments->report.model;
    int64_t seed = 0;
    switch (option) {
    case OPTION_MAP:
        if (arguments->map_count == MAX_MAPS) {
            return FAIL(error, "--map is given more often than there are pins");
        }
        arguments->maps[arguments->map_count++] = optarg;
        return true;
    case OPTION_START:
        return take_start(&model->start, optarg, error);
    case OPTION_POWER_ON:
        return take_power_on(model, optarg, error);
    case OPTION_SEED:
        if (!parse_integer("--seed", optarg, 0, INT64_MAX, &seed, error)) {
            return false;
        }
        model->noise_seed = (uint64_t)seed;
        return true;
    case OPTION_SAMPLE_RATE:
        arguments->exact_times = strcasecmp(optarg, "exact") == 0;
        return arguments->exact_times || quantity_rate(optarg, &arguments->hints.sample_hz) ||
               FAIL(error, "--sample-rate takes a rate such as 24MHz, or exact, not '%s'", optarg);
    case OPTION_TIME_UNIT:
        return take_time_unit(&arguments->hints, optarg, error);
    case OPTION_ALLOW_CUT_OFF:
        arguments->allow_cut_off = true;
        return true;
    default:
        return false;
    }
}

bool arguments_parse(struct arguments *arguments, int argc, char **argv, struct error *error)
{
    *arguments = (struct arguments){.report = report_default_options()};
    for (;;) {
        int option = report_parse_option(argc, argv, "h", options, &arguments->report, error);
        if (option == PARSE_END) {
            break;
        }
        if (option == 'h') {
            print_help();
            return true;
        }
        if (option == OPTION_VERSION) {
            puts(TOOL " " GLCD_VERSION);
            return true;
        }
        if (!take_option(arguments, option, error)) {
            return false;
        }
    }
    if (argc - optind != 1) {
        return FAIL(error, "name one capture file, not %d; see " TOOL " --help", argc - optind);
    }
    if (arguments->report.model.power_on_seen && arguments->report.model.start.display_on) {
        return FAIL(error, "a capture starts at --power-on or in the mode of --start, not both");
    }
    arguments->path = argv[optind];
    return report_spares(&arguments->report, arguments->path, error);
}
