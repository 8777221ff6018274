#include "sim/run/options.h"

#include <math.h>

#include "lib/output.h"
#include "sim/run/events.h"

#define DEFAULT_CLOCK_HZ   12000000
#define DEFAULT_TIMEOUT_PS (3 * RIG_SECOND)
#define MAX_OPTIONS        64

enum {
    PACING = RUN_OPTION_FIRST,
    BYTE_US,
    CLOCK,
    TEAR_FREE,
    SCROLL,
    NO_HEAL,
    ALLOW_READS,
    SECONDS,
    HOLD,
    TIMEOUT,
    NO_RESET_WIRE,
    GROUND_LOW_NIBBLE,
    PSB,
    FAULT,
    SEED,
    PRESS,
    UART_IN,
    UART_AT,
    UART_OUT,
    PTY,
    LIVE,
    VCD,
    VERSION,
    OPTIONS_END,
    HELP = 'h',
};

static const struct option shared[] = {
    {"pacing", required_argument, NULL, PACING},
    {"byte-us", required_argument, NULL, BYTE_US},
    {"clock", required_argument, NULL, CLOCK},
    {"tear-free", no_argument, NULL, TEAR_FREE},
    {"scroll", required_argument, NULL, SCROLL},
    {"no-heal", no_argument, NULL, NO_HEAL},
    {"allow-reads", no_argument, NULL, ALLOW_READS},
    {"seconds", required_argument, NULL, SECONDS},
    {"hold", required_argument, NULL, HOLD},
    {"timeout", required_argument, NULL, TIMEOUT},
    {"no-reset-wire", no_argument, NULL, NO_RESET_WIRE},
    {"ground-low-nibble", no_argument, NULL, GROUND_LOW_NIBBLE},
    {"psb", required_argument, NULL, PSB},
    {"fault", required_argument, NULL, FAULT},
    {"seed", required_argument, NULL, SEED},
    {"press", required_argument, NULL, PRESS},
    {"uart-in", required_argument, NULL, UART_IN},
    {"uart-at", required_argument, NULL, UART_AT},
    {"uart-out", required_argument, NULL, UART_OUT},
    {"pty", required_argument, NULL, PTY},
    {"live", no_argument, NULL, LIVE},
    {"vcd", required_argument, NULL, VCD},
    {"version", no_argument, NULL, VERSION},
    {"help", no_argument, NULL, HELP},
};

void run_default_options(struct run_options *options)
{
    *options = (struct run_options){
        .report = report_default_options(),
        .clock_hz = DEFAULT_CLOCK_HZ,
        .timeout_ps = DEFAULT_TIMEOUT_PS,
        .seed = 1,
    };
}

bool run_parse_time(const char *what, const char *text, int64_t *time_ps, struct error *error)
{
    double seconds = 0;

    if (!parse_number(what, text, 0, RUN_MAX_SECONDS, &seconds, error)) {
        return false;
    }
    *time_ps = llround(seconds * (double)RIG_SECOND);
    return true;
}

static bool parse_duration(const char *what, const char *text, int64_t *time_ps,
                           struct error *error)
{
    return run_parse_time(what, text, time_ps, error) &&
           (*time_ps > 0 || FAIL(error, "%s must be more than 0", what));
}

static bool parse_scaled(const char *what, const char *text, double min, double max, double scale,
                         uint32_t *value, struct error *error)
{
    double number = 0;

    if (!parse_number(what, text, min, max, &number, error)) {
        return false;
    }
    *value = (uint32_t)llround(number * scale);
    return true;
}

static bool take_choice(struct run_options *options, int option, const char *text,
                        struct error *error)
{
    static const char *const pacings[] = {[GLCD_PACING_SAFE] = "safe",
                                          [GLCD_PACING_DATASHEET] = "datasheet",
                                          [GLCD_PACING_FAST] = "fast",
                                          [GLCD_PACING_BUSY] = "busy"};
    static const char *const straps[] = {
        [RIG_PSB_WIRED] = "wired", [RIG_PSB_HIGH] = "high", [RIG_PSB_LOW] = "low"};
    size_t index = 0;
    bool known;

    if (option == PACING) {
        known = parse_choice("--pacing", text, pacings, COUNT_OF(pacings), &index, error);
        options->pacing = (glcd_pacing_t)index;
        options->pacing_given = true;
    } else {
        known = parse_choice("--psb", text, straps, COUNT_OF(straps), &index, error);
        options->wiring.psb = (enum rig_psb)index;
    }
    return known;
}

static bool take_integer(struct run_options *options, int option, const char *text,
                         struct error *error)
{
    int64_t value = 0;
    bool valid;

    if (option == SCROLL) {
        valid = parse_integer("--scroll", text, -64, 64, &value, error);
        options->scroll_rows = (int32_t)value;
        options->scroll = true;
    } else {
        valid = parse_integer("--seed", text, 0, INT64_MAX, &value, error);
        options->seed = (uint64_t)value;
    }
    return valid;
}

static bool take_event(struct run_options *options, int option, const char *text,
                       struct error *error)
{
    if (option == FAULT) {
        return options->fault_count < RUN_MAX_FAULTS
                   ? parse_fault(text, &options->faults[options->fault_count++], error)
                   : FAIL(error, "--fault can be given %d times at most", RUN_MAX_FAULTS);
    }
    return options->press_count < RUN_MAX_PRESSES
               ? parse_press(text, &options->presses[options->press_count++], error)
               : FAIL(error, "--press can be given %d times at most", RUN_MAX_PRESSES);
}

/* The options that cannot be wrong: switches and paths. */
static void take_plain(struct run_options *options, int option, const char *text)
{
    options->tear_free |= option == TEAR_FREE;
    options->no_healing |= option == NO_HEAL;
    options->allow_reads |= option == ALLOW_READS;
    options->wiring.no_reset_wire |= option == NO_RESET_WIRE;
    options->wiring.low_nibble_grounded |= option == GROUND_LOW_NIBBLE;
    options->live |= option == LIVE;
    options->help |= option == HELP;
    options->version |= option == VERSION;
    options->uart_in = option == UART_IN ? text : options->uart_in;
    options->uart_out = option == UART_OUT ? text : options->uart_out;
    options->pty = option == PTY ? text : options->pty;
    options->vcd = option == VCD ? text : options->vcd;
}

static bool take(struct run_options *options, int option, const char *text, struct error *error)
{
    switch (option) {
    case PACING:
    case PSB:
        return take_choice(options, option, text, error);
    case SCROLL:
    case SEED:
        return take_integer(options, option, text, error);
    case FAULT:
    case PRESS:
        return take_event(options, option, text, error);
    case BYTE_US:
        return parse_scaled("--byte-us", text, 0.1, 10000, 1e3, &options->byte_ns, error);
    case CLOCK:
        return parse_scaled("--clock", text, 1, 4000, 1e6, &options->clock_hz, error);
    case SECONDS:
        return parse_duration("--seconds", text, &options->seconds_ps, error);
    case TIMEOUT:
        return parse_duration("--timeout", text, &options->timeout_ps, error);
    case HOLD:
        return run_parse_time("--hold", text, &options->hold_ps, error);
    case UART_AT:
        return run_parse_time("--uart-at", text, &options->uart_at_ps, error);
    default:
        take_plain(options, option, text);
        return true;
    }
}

int run_parse_option(int argc, char *const *argv, const struct option *own,
                     struct run_options *options, struct error *error)
{
    struct option all[MAX_OPTIONS + 1] = {0};
    size_t count = COUNT_OF(shared);

    memcpy(all, shared, sizeof shared);
    for (; own->name != NULL && count < MAX_OPTIONS; own++) {
        all[count++] = *own;
    }
    for (;;) {
        const int option = report_parse_option(argc, argv, "h", all, &options->report, error);
        if (option != HELP && (option < RUN_OPTION_FIRST || option >= OPTIONS_END)) {
            return option;
        }
        if (!take(options, option, optarg, error)) {
            return PARSE_FAILED;
        }
    }
}

bool run_spares(const struct run_options *options, const char *path, struct error *error)
{
    const char *const outputs[] = {options->vcd, options->uart_out};

    for (size_t i = 0; i < COUNT_OF(outputs); i++) {
        if (outputs[i] != NULL && outputs[i] != path && output_replaces(outputs[i], path)) {
            return FAIL(error, "writing %s would replace %s", outputs[i], path);
        }
    }
    return report_spares(&options->report, path, error);
}
