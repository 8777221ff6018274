#include "sim/report/units.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "sim/model/glcd_model.h"

static uint64_t magnitude(int64_t value)
{
    return value < 0 ? -(uint64_t)value : (uint64_t)value;
}

struct time_text duration_text(int64_t ps)
{
    static const struct {
        const char *name;
        uint64_t ps, step_ps;
        int digits;
    } units[] = {
        {"s", 1000 * GLCD_MODEL_MS, GLCD_MODEL_NS, 9},
        {"ms", GLCD_MODEL_MS, GLCD_MODEL_NS, 6},
        {"us", GLCD_MODEL_US, GLCD_MODEL_NS, 3},
        {"ns", GLCD_MODEL_NS, 1, 3},
    };
    uint64_t size = magnitude(ps);
    size_t i = 0;
    while (size < units[i].ps && units[i].step_ps > 1) {
        i++;
    }
    struct time_text result;
    size_t end = (size_t)snprintf(result.text, sizeof result.text, "%s%" PRIu64 ".%0*" PRIu64,
                                  ps < 0 ? "-" : "", size / units[i].ps, units[i].digits,
                                  size % units[i].ps / units[i].step_ps);
    while (result.text[end - 1] == '0') {
        end--;
    }
    end -= result.text[end - 1] == '.';
    snprintf(result.text + end, sizeof result.text - end, " %s", units[i].name);
    return result;
}

struct time_text instant_text(int64_t ps)
{
    struct time_text result;
    uint64_t ns = magnitude(ps) / GLCD_MODEL_NS;
    snprintf(result.text, sizeof result.text, "%s%" PRIu64 ".%06" PRIu64 " ms", ps < 0 ? "-" : "",
             ns / 1000000, ns % 1000000);
    return result;
}
