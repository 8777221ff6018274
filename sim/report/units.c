#include "sim/report/units.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "lib/parse.h"
#include "sim/model/glcd_model.h"

enum {
    DIGITS = 4,
    MOST_DIGITS = 15 /* that a double is sure to hold */
};

static struct time_text rounded_text(int64_t ps, int digits)
{
    static const char *const units[] = {"ns", "us", "ms", "s"};
    struct time_text result;
    size_t unit = 0;

    /* Rounding comes first, as it can carry into the next unit. */
    snprintf(result.text, sizeof result.text, "%.*e", digits - 1, (double)ps / GLCD_MODEL_NS);
    double value = strtod(result.text, NULL);
    for (; fabs(value) >= 1000 && unit + 1 < COUNT_OF(units); unit++) {
        value /= 1000;
    }
    snprintf(result.text, sizeof result.text, "%.*g %s", MOST_DIGITS, value, units[unit]);
    return result;
}

struct time_text duration_text(int64_t ps)
{
    return rounded_text(ps, DIGITS);
}

struct interval_text interval_text(int64_t measured_ps, int64_t required_ps)
{
    struct interval_text result = {.margin = duration_text(measured_ps - required_ps)};

    for (int digits = DIGITS; digits <= MOST_DIGITS; digits++) {
        result.measured = rounded_text(measured_ps, digits);
        result.required = rounded_text(required_ps, digits);
        if (measured_ps >= required_ps || strcmp(result.measured.text, result.required.text) != 0) {
            break;
        }
    }
    return result;
}

static struct time_text milliseconds_text(int64_t ps, int64_t step_ps, int decimals)
{
    struct time_text result;

    snprintf(result.text, sizeof result.text, "%.*f ms", decimals,
             (double)(ps - ps % step_ps) / GLCD_MODEL_MS);
    return result;
}

struct time_text instant_text(int64_t ps)
{
    return milliseconds_text(ps, GLCD_MODEL_US, 3);
}

struct time_text timestamp_text(int64_t ps)
{
    return milliseconds_text(ps, GLCD_MODEL_NS, 6);
}
