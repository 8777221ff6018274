#include "sim/capture/quantity.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/parse.h"
#include "sim/capture/pin_names.h"

enum {
    NUMBER_SIZE = 64
};

/* Returns what follows the number and its spaces, or NULL if the text starts with no number. */
static const char *take_number(const char *text, long double *number)
{
    char digits[NUMBER_SIZE];
    text += strspn(text, " ");
    size_t length = strspn(text, "0123456789+-.,eE");
    if (length >= sizeof digits) {
        return NULL;
    }
    for (size_t i = 0; i < length; i++) {
        digits[i] = (char)(text[i] == ',' ? '.' : text[i]);
    }
    digits[length] = '\0';
    char *end = NULL;
    *number = strtold(digits, &end);
    text += end - digits;
    return end == digits ? NULL : text + strspn(text, " ");
}

long double quantity_time_unit(const char *text)
{
    /* Micro is also U+00B5, U+03BC, and the byte 0xB5 of the Windows code pages. */
    static const struct {
        const char *prefix;
        long double ps;
    } prefixes[] = {
        {"", 1e12L},        {"m", 1e9L},        {"milli", 1e9L}, {"u", 1e6L},      {"micro", 1e6L},
        {"\xC2\xB5", 1e6L}, {"\xCE\xBC", 1e6L}, {"\xB5", 1e6L},  {"n", 1e3L},      {"nano", 1e3L},
        {"p", 1},           {"pico", 1},        {"f", 1e-3L},    {"femto", 1e-3L},
    };
    static const char *const seconds[] = {"s", "sec", "secs", "second", "seconds"};
    for (size_t p = 0; p < COUNT_OF(prefixes); p++) {
        size_t length = strlen(prefixes[p].prefix);
        for (size_t s = 0; s < COUNT_OF(seconds); s++) {
            if (strncasecmp(text, prefixes[p].prefix, length) == 0 &&
                strcasecmp(text + length, seconds[s]) == 0) {
                return prefixes[p].ps;
            }
        }
    }
    return 0;
}

bool quantity_time(const char *text, long double unit_ps, long double *ps)
{
    const char *unit = take_number(text, ps);
    if (!unit) {
        return false;
    }
    unit_ps = *unit ? quantity_time_unit(unit) : unit_ps;
    *ps *= unit_ps;
    return unit_ps > 0;
}

bool quantity_round(long double ps, int64_t *rounded)
{
    if (!(fabsl(ps) < (long double)GLCD_MODEL_TIME_MAX)) {
        return false;
    }
    *rounded = llrintl(ps);
    return true;
}

/* Returns what follows the number and its multiplier, or NULL. Nobody samples in millihertz. */
static const char *take_rate(const char *text, double *hz)
{
    static const char multipliers[] = "kmg";
    long double number = 0;
    const char *rest = take_number(text, &number);
    const char *multiplier =
        rest && *rest ? strchr(multipliers, tolower((unsigned char)*rest)) : NULL;
    if (multiplier) {
        number *= powl(1000, (long double)(multiplier - multipliers + 1));
        rest++;
    }
    if (!(number >= 1 && number <= PS_PER_SECOND)) {
        return NULL;
    }
    *hz = (double)number;
    return rest;
}

bool quantity_rate(const char *text, double *hz)
{
    char unit[PLAIN_NAME_SIZE];
    const char *rest = take_rate(text, hz);
    return rest && (!*rest || name_is_among(" hz ss sas sps ", name_plain(rest, unit)));
}

double quantity_rate_in(const char *remark)
{
    static const char *const leads[] = {"samplerate", "sample rate", "sample_rate", "sampling rate",
                                        "channels at"};
    for (; *remark; remark++) {
        for (size_t i = 0; i < COUNT_OF(leads); i++) {
            size_t length = strlen(leads[i]);
            double hz = 0;
            if (strncasecmp(remark, leads[i], length) == 0 &&
                take_rate(remark + length + strspn(remark + length, " \t:=,;\""), &hz)) {
                return hz;
            }
        }
    }
    return 0;
}
