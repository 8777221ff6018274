#include "sim/capture/pin_names.h"

#include <ctype.h>
#include <string.h>

#include "lib/parse.h"

static const struct {
    const char *names;
    enum pin pin;
    bool serial;
    enum certainty certainty;
} controls[] = {
    {" e e1 esclk esck eclk ", PIN_E, false, NAME_SPECIFIC},
    {" en enable en1 ", PIN_E, false, NAME_COMMON},
    {" sclk sck ", PIN_E, true, NAME_SPECIFIC},
    {" clk clock scl spiclk spisck spisclk ", PIN_E, true, NAME_GENERIC},
    {" e2 ", PIN_E2, false, NAME_SPECIFIC},
    {" en2 ", PIN_E2, false, NAME_COMMON},
    {" rs rscs ", PIN_RS, false, NAME_SPECIFIC},
    {" a0 dc di cd ", PIN_RS, false, NAME_GENERIC},
    {" cs ", PIN_RS, true, NAME_SPECIFIC},
    {" ss spics ", PIN_RS, true, NAME_GENERIC},
    {" rw rwsid rwn rnw ", PIN_RW, false, NAME_SPECIFIC},
    {" sid ", PIN_RW, true, NAME_SPECIFIC},
    {" mosi copi sda sdi din data spimosi ", PIN_RW, true, NAME_GENERIC},
    {" rst rstn nrst reset resetn nreset res xreset ", PIN_RST, false, NAME_COMMON},
    {" psb ", PIN_PSB, false, NAME_SPECIFIC},
};

static const struct {
    const char *name;
    enum certainty certainty;
} buses[] = {{"db", NAME_SPECIFIC}, {"data", NAME_GENERIC}, {"d", NAME_GENERIC}};

const char *name_plain(const char *name, char plain[PLAIN_NAME_SIZE])
{
    size_t length = 0;
    for (; *name && length < PLAIN_NAME_SIZE; name++) {
        unsigned char c = (unsigned char)*name;
        if (isalnum(c) || c >= 0x80) {
            plain[length++] = (char)tolower(c);
        }
    }
    plain[length % PLAIN_NAME_SIZE] = '\0';
    return plain;
}

bool name_is_among(const char *names, const char *plain)
{
    for (const char *at = names; *plain && (at = strstr(at + 1, plain));) {
        if (at[-1] == ' ' && at[strlen(plain)] == ' ') {
            return true;
        }
    }
    return false;
}

size_t name_meanings(const char *name, struct meaning meanings[MAX_MEANINGS])
{
    char plain[PLAIN_NAME_SIZE];
    const char *prefix = strstr(name_plain(name, plain), "lcd");
    const char *rest = prefix ? prefix + strlen("lcd") : plain;
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(controls) && !count; i++) {
        if (name_is_among(controls[i].names, rest)) {
            meanings[count++] = (struct meaning){controls[i].pin, false, controls[i].serial,
                                                 prefix != NULL, controls[i].certainty};
        }
    }
    for (size_t i = 0; i < COUNT_OF(buses) && count < MAX_MEANINGS; i++) {
        size_t length = strlen(buses[i].name);
        if (strncmp(rest, buses[i].name, length) != 0) {
            continue;
        }
        const char *digit = rest + length;
        if (!*digit || (*digit >= '0' && *digit <= '7' && !digit[1])) {
            meanings[count++] =
                (struct meaning){*digit ? (enum pin)(*digit - '0') : PIN_DB0, !*digit, false,
                                 prefix != NULL, buses[i].certainty};
        }
    }
    return count;
}
