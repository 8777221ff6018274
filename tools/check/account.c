#include <inttypes.h>
#include <string.h>

#include "lib/printable.h"
#include "sim/report/terminal.h"
#include "sim/report/units.h"
#include "tools/check/check.h"

enum {
    TAP_TEXT_SIZE = 128,
    NOTE_SIZE = 256,
};

static bool is_serial(const struct check *check)
{
    return check->config.bus == GLCD_MODEL_BUS_SERIAL;
}

static bool is_used(const struct check *check, enum pin pin)
{
    enum pin lowest = is_serial(check)                           ? PIN_E
                      : check->config.bus == GLCD_MODEL_BUS_4BIT ? PIN_DB4
                                                                 : PIN_DB0;
    bool two_chips = glcd_model_panel_of(check->model)->chip == GLCD_MODEL_SED1520;
    return check->wiring.taps[pin].kind != TAP_NONE && pin >= lowest &&
           pin != (two_chips ? PIN_PSB : PIN_E2);
}

/* As --map takes it. */
static const char *tap_text(const struct tap *tap, bool with_bit, char text[TAP_TEXT_SIZE])
{
    const struct channel *channel = tap->channel;
    char name[TAP_TEXT_SIZE - 16];
    const char *source = channel ? channel->name : tap->kind == TAP_HIGH ? "high" : "low";
    int length = snprintf(text, TAP_TEXT_SIZE, "%s%s", tap->inverted ? "!" : "",
                          printable_copy(name, sizeof name, source));
    if (channel && tap->of_bus && with_bit) {
        snprintf(text + length, TAP_TEXT_SIZE - (size_t)length, "[%" PRId64 "]",
                 channel->right_index + (channel->ascending ? -1 : 1) * (int64_t)tap->bit);
    }
    return text;
}

static bool has_whole_bus(const struct check *check)
{
    const struct tap *taps = check->wiring.taps;
    bool whole = taps[PIN_DB7].channel && taps[PIN_DB7].of_bus;
    for (enum pin pin = PIN_DB0; whole && pin <= PIN_DB7; pin++) {
        whole =
            !is_used(check, pin) || (taps[pin].channel == taps[PIN_DB7].channel &&
                                     taps[pin].bit == wiring_bus_tap(taps[pin].channel, pin).bit);
    }
    return whole;
}

static void print_wiring(const struct check *check, const struct terminal *terminal)
{
    char line[PIN_COUNT * (TAP_TEXT_SIZE + 8)] = "";
    size_t used = 0;
    for (unsigned i = 0; i < PIN_COUNT; i++) {
        enum pin pin = (PIN_E + i) % PIN_COUNT;
        bool whole = pin <= PIN_DB7 && has_whole_bus(check);
        char text[TAP_TEXT_SIZE];
        if (is_used(check, pin) && (!whole || pin == PIN_DB7)) {
            used += (size_t)snprintf(line + used, sizeof line - used, "%s=%s ",
                                     whole ? "DB" : pin_name(pin, is_serial(check)),
                                     tap_text(&check->wiring.taps[pin], !whole, text));
        }
    }
    terminal_paragraph(terminal, "Pins:  ", line);
}

static void print_sampling(const struct check *check, const struct terminal *terminal)
{
    char text[NOTE_SIZE] = "taken as exact; if they are samples, give --sample-rate";
    if (check->sample_hz > 0) {
        snprintf(text, sizeof text, "sampled at %.6g MHz%s", check->sample_hz / 1e6,
                 check->rate_inferred ? ", as their spacing shows; --sample-rate overrides that"
                                      : "");
    }
    terminal_paragraph(terminal, "Times: ", text);
}

static void print_notes(const struct check *check, const struct terminal *terminal)
{
    char text[NOTE_SIZE];
    if (check->cut_off) {
        terminal_paragraph(terminal,
                           "Note:  ", "the file is cut off, and is judged as far as it goes");
    } else if (playing_is_in_transfer(check)) {
        terminal_paragraph(terminal, "Note:  ", "the capture ends in the middle of a transfer");
    }
    if (check->strobes[1] && glcd_model_panel_of(check->model)->chip == GLCD_MODEL_ST7920) {
        terminal_paragraph(terminal, "Note:  ",
                           "E2 toggles, but an ST7920 has none; for a two-chip panel give "
                           "--panel sed1520-122x32 or --panel edm10032");
    }
    if (check->unknown_strobes) {
        snprintf(text, sizeof text,
                 "%s or %s is at x or z during %" PRIu64 " strobes; x is taken as the level "
                 "before, and z as the idle level",
                 pin_name(PIN_RS, is_serial(check)), pin_name(PIN_RW, is_serial(check)),
                 check->unknown_strobes);
        terminal_paragraph(terminal, "Note:  ", text);
    }
}

void account_print(const struct check *check, FILE *file)
{
    const struct capture_facts *facts = capture_facts(check->capture);
    struct terminal terminal = terminal_of(file);
    char path[NOTE_SIZE];
    if (!check->arguments->report.quiet) {
        fprintf(file, "%s: %s up to %s, %s bus\n",
                printable_copy(path, sizeof path, check->arguments->path), facts->format,
                instant_text(facts->end_ps).text, bus_names[check->config.bus]);
        print_wiring(check, &terminal);
        print_sampling(check, &terminal);
    }
    print_notes(check, &terminal);
}

void account_add_json(const struct check *check, cJSON *fields)
{
    cJSON *capture = cJSON_AddObjectToObject(fields, "capture");
    cJSON_AddStringToObject(capture, "format", capture_facts(check->capture)->format);
    cJSON_AddBoolToObject(capture, "cut_off", check->cut_off);
    cJSON *pins = cJSON_AddObjectToObject(capture, "pins");
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        char text[TAP_TEXT_SIZE];
        if (is_used(check, pin)) {
            cJSON_AddStringToObject(pins, pin_name(pin, is_serial(check)),
                                    tap_text(&check->wiring.taps[pin], true, text));
        }
    }
}

void account_no_traffic(const struct check *check, struct error *error)
{
    char text[TAP_TEXT_SIZE];
    error_set(error, "no traffic: %s (%s) ", pin_name(PIN_E, is_serial(check)),
              tap_text(&check->wiring.taps[PIN_E], true, text));
    if (!check->strobes[0]) {
        error_append(error, "never rises; check the probe, the trigger and --map");
        return;
    }
    error_append(error, "rises %" PRIu64 " time%s, but no byte gets through on the %s bus",
                 check->strobes[0], check->strobes[0] == 1 ? "" : "s",
                 bus_names[check->config.bus]);
    if (is_serial(check) && !check->arguments->bus_given) {
        error_append(error, "; a parallel bus needs channels for DB4 to DB7 at least");
    }
    for (glcd_model_rule rule = 0; rule < GLCD_MODEL_RULE_COUNT; rule++) {
        const glcd_model_rule_info *info = glcd_model_rule_at(rule);
        if (glcd_model_tally_of(check->model, rule)->count) {
            error_append(error, "\nAlso: %s. %s", info->summary, info->advice);
        }
    }
}
