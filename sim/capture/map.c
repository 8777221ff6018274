/* The user's own wiring, from --map. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "sim/capture/pin_names.h"
#include "sim/capture/wiring.h"

enum {
    ENTRY_SIZE = MAX_CHANNEL_NAME + PLAIN_NAME_SIZE
};

/* "3" also finds the names that analysers give their channel 3. */
static bool is_numbered(const char *plain, const char *number)
{
    const char *digits = plain + strspn(plain, "abcdefghijklmnopqrstuvwxyz");
    char word[PLAIN_NAME_SIZE];
    snprintf(word, sizeof word, "%.*s", (int)(digits - plain), plain);
    return *number && strcmp(digits, number) == 0 && name_is_among(" d ch channel dio ", word);
}

/* How well a channel answers to a name; 0 for not at all. */
static int likeness(const struct channel *channel, const char *name)
{
    size_t own = strlen(channel->name);
    size_t length = strlen(name);
    const char *tail = channel->name + (own > length ? own - length : 0);
    if (strcasecmp(tail, name) == 0 && (tail == channel->name || tail[-1] == '.')) {
        return 3 + 2 * (tail == channel->name) + (strcmp(tail, name) == 0);
    }
    char wanted[PLAIN_NAME_SIZE];
    char plain[PLAIN_NAME_SIZE];
    name_plain(name, wanted);
    name_plain(channel->name + channel->leaf, plain);
    return *wanted && strcmp(plain, wanted) == 0 ? 2 : is_numbered(plain, wanted);
}

/* `*found` is NULL if no channel has that name. */
static bool look_up(const struct channels *channels, const char *name, const struct channel **found,
                    struct error *error)
{
    const struct channel *rival = NULL;
    int best = 0;
    *found = NULL;
    for (size_t i = 0; i < channels->count; i++) {
        const struct channel *channel = &channels->items[i];
        int own = likeness(channel, name);
        if (own > best) {
            best = own;
            *found = channel;
            rival = NULL;
        } else if (*found && own == best && channel->signal != (*found)->signal) {
            rival = channel;
        }
    }
    return !rival || FAIL(error, "--map: '%s' is ambiguous: it could be '%.200s' or '%.200s'", name,
                          (*found)->name, rival->name);
}

static bool find_constant(const char *name, struct tap *tap)
{
    static const char *const words[] = {
        [TAP_NONE] = "none", [TAP_LOW] = "low", [TAP_HIGH] = "high"};
    for (enum tap_kind kind = TAP_NONE; kind <= TAP_HIGH; kind++) {
        if (words[kind] && strcasecmp(name, words[kind]) == 0) {
            *tap = (struct tap){.kind = kind};
            return true;
        }
    }
    return false;
}

/* Finds "name", "name[index]" or a constant. */
static bool find_tap(const struct channels *channels, char *name, struct tap *tap,
                     struct error *error)
{
    *tap = (struct tap){.kind = TAP_CHANNEL};
    if (!look_up(channels, name, &tap->channel, error)) {
        return false;
    }
    if (tap->channel || find_constant(name, tap)) {
        return true;
    }
    char *bracket = strrchr(name, '[');
    char *end = NULL;
    long index = bracket ? strtol(bracket + 1, &end, 10) : 0;
    if (bracket && end != bracket + 1 && strcmp(end, "]") == 0 && labs(index / 2) < INT32_MAX) {
        *bracket = '\0';
        if (!look_up(channels, name, &tap->channel, error)) {
            return false;
        }
    }
    if (!tap->channel) {
        return FAIL(error, "--map: there is no channel '%s'", name);
    }
    int bit = channel_bit(tap->channel, index);
    tap->bit = (unsigned)bit;
    tap->of_bus = true;
    if (bit >= MAX_TAPPED_BITS) {
        return FAIL(error, "--map reaches only the last %d bits of '%s'", MAX_TAPPED_BITS, name);
    }
    return bit >= 0 || FAIL(error, "--map: '%s' has no bit %ld", name, index);
}

static bool wire(struct wiring *wiring, enum pin pin, struct tap tap, bool inverted,
                 struct error *error)
{
    if (wiring->taps[pin].mapped) {
        return FAIL(error, "--map names %s twice", pin_name(pin, wiring->serial));
    }
    tap.mapped = true;
    tap.inverted = inverted;
    wiring->taps[pin] = tap;
    return true;
}

static bool wire_bus(struct wiring *wiring, struct tap tap, bool inverted, struct error *error)
{
    if (tap.channel && (tap.of_bus || !wiring_bus_tap(tap.channel, PIN_DB7).kind)) {
        return FAIL(error,
                    "--map: DB needs a channel of 8 or 4 bits; or map DB0 to DB7 one by one");
    }
    for (enum pin pin = PIN_DB0; pin <= PIN_DB7; pin++) {
        if (!wire(wiring, pin, tap.channel ? wiring_bus_tap(tap.channel, pin) : tap, inverted,
                  error)) {
            return false;
        }
    }
    return true;
}

static bool take_entry(struct wiring *wiring, const struct channels *channels, char *entry,
                       struct error *error)
{
    char *name = strchr(entry, '=');
    if (!name) {
        return FAIL(error, "--map takes PIN=CHANNEL, not '%s'", entry);
    }
    *name++ = '\0';
    struct meaning meanings[MAX_MEANINGS];
    size_t count = name_meanings(entry, meanings);
    if (!count) {
        return FAIL(
            error,
            "--map: '%s' is not one of E, E2, RS, RW, DB, DB0 to DB7, RST, PSB, SCLK, SID, CS",
            entry);
    }
    const struct meaning *meaning = &meanings[count - 1];
    name += strspn(name, " ");
    bool inverted = *name == '!' || *name == '~';
    struct tap tap;
    if (!find_tap(channels, name + inverted, &tap, error)) {
        return false;
    }
    wiring->serial |= meaning->serial;
    if (meaning->whole_bus) {
        return wire_bus(wiring, tap, inverted, error);
    }
    if (tap.channel && !tap.of_bus && tap.channel->width > 1) {
        return FAIL(error, "--map: '%s' has %u bits; choose one, as in %s=%s[%d]", name,
                    tap.channel->width, entry, name, tap.channel->right_index);
    }
    return wire(wiring, meaning->pin, tap, inverted, error);
}

bool wiring_map(struct wiring *wiring, const struct channels *channels, const char *map,
                struct error *error)
{
    while (*map) {
        char entry[ENTRY_SIZE];
        size_t length = strcspn(map, ",");
        snprintf(entry, sizeof entry, "%.*s", (int)length, map);
        if (!take_entry(wiring, channels, entry, error)) {
            return false;
        }
        map += length + (map[length] == ',');
    }
    return true;
}
