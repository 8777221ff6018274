/* Finds the first row of values, and then the header among the lines above it. */
#include <math.h>
#include <string.h>
#include <strings.h>

#include "lib/parse.h"
#include "sim/capture/csv.h"
#include "sim/capture/pin_names.h"
#include "sim/capture/quantity.h"

enum {
    MAX_LINES_ABOVE = 256,
    KEPT_LINE_SIZE = 1 << 14,
};

struct preamble {
    size_t count;
    const char *lines[MAX_LINES_ABOVE]; /* in `text` */
    size_t used;
    char text[4 * KEPT_LINE_SIZE];
    char scratch[KEPT_LINE_SIZE];
    struct row row; /* points into the scratch line */
};

static const struct row *split_copy(struct preamble *preamble, const char *line, char delimiter)
{
    snprintf(preamble->scratch, sizeof preamble->scratch, "%s", line);
    csv_split(preamble->scratch, delimiter, &preamble->row);
    return &preamble->row;
}

static const char *last_line(const struct preamble *preamble)
{
    return preamble->count ? preamble->lines[preamble->count - 1] : "";
}

static bool is_value(const char *cell)
{
    long double ignored = 0;
    return quantity_time(cell, 1, &ignored) || strncasecmp(cell, "0x", 2) == 0 ||
           (*cell && !cell[1] && strchr("xXzZhHlL", *cell)) || strcasecmp(cell, "true") == 0 ||
           strcasecmp(cell, "false") == 0;
}

/* A row of values starts with one, and mostly consists of them. The comma comes late in the list
 * because it may be a decimal comma. Returns 0 for any other line. */
static char delimiter_of_values(struct preamble *preamble, const char *line, size_t *columns)
{
    for (const char *delimiter = "\t;|, "; *delimiter && !csv_is_comment(line, 0); delimiter++) {
        const struct row *row = split_copy(preamble, line, *delimiter);
        size_t values = 0;
        for (size_t i = 0; i < row->count; i++) {
            values += is_value(row->cells[i]);
        }
        if (values >= 2 && 2 * values > row->count && is_value(row->cells[0])) {
            *columns = row->count;
            return *delimiter;
        }
    }
    return 0;
}

/* Leaves the delimiter 0 if no row of values comes within the limits. */
static bool find_first_row(struct capture *capture, struct preamble *preamble,
                           struct csv_layout *layout, char **line, struct error *error)
{
    while (scanner_line(capture->scanner, line, error)) {
        if (!*line || preamble->count == MAX_LINES_ABOVE) {
            return true;
        }
        layout->delimiter = delimiter_of_values(preamble, *line, &layout->columns);
        if (layout->delimiter) {
            return true;
        }
        if (!(*line)[strspn(*line, " \t,;\"")]) {
            continue;
        }
        size_t size = strlen(*line) + 1;
        if (size > sizeof preamble->text - preamble->used) {
            return true;
        }
        preamble->lines[preamble->count++] = memcpy(preamble->text + preamble->used, *line, size);
        preamble->used += size;
    }
    return false;
}

static bool is_sample_heading(const char *name)
{
    char plain[PLAIN_NAME_SIZE];
    return name_is_among(" sample samples samplenumber samplenum sampleno sampleindex ",
                         name_plain(name, plain));
}

/* "Time [s]", "t_us", "nanoseconds". `*unit_ps` is 0 for one that names no unit. */
static bool is_time_heading(const char *name, long double *unit_ps)
{
    static const char *const words[] = {"timestamp", "time", "t", ""};
    char plain[PLAIN_NAME_SIZE];
    name_plain(name, plain);
    for (size_t i = 0; *plain && i < COUNT_OF(words); i++) {
        size_t length = strlen(words[i]);
        if (strncmp(plain, words[i], length) == 0) {
            const char *unit = plain + length;
            *unit_ps = quantity_time_unit(strncmp(unit, "in", 2) == 0 ? unit + 2 : unit);
            if (!*unit || (*unit_ps > 0 && (length || strlen(unit) > 2))) {
                return true;
            }
        }
    }
    /* In another language, the unit in brackets still shows it. */
    const char *bracket = strpbrk(name, "[(");
    *unit_ps = bracket ? quantity_time_unit(name_plain(bracket, plain)) : 0;
    return *unit_ps > 0;
}

/* How much a row looks like the header: by the pins and the time that it names. */
static size_t header_worth(const struct row *row)
{
    size_t worth = 1;
    for (size_t i = 0; i < row->count; i++) {
        struct meaning meanings[MAX_MEANINGS];
        long double unit_ps = 0;
        worth += name_meanings(row->cells[i], meanings) || is_time_heading(row->cells[i], &unit_ps);
    }
    return worth;
}

/* The header may itself be written as a comment, and a row of units may follow it. */
static const struct row *find_header(struct preamble *preamble, const struct csv_layout *layout)
{
    const char *header = NULL;
    size_t best = 0;
    for (size_t i = 0; i < preamble->count; i++) {
        const char *line = preamble->lines[i];
        bool comment = csv_is_comment(line, layout->delimiter) && *line != layout->delimiter;
        line += comment ? strspn(line, "#/%; ") : 0;
        const struct row *row = split_copy(preamble, line, layout->delimiter);
        size_t worth = row->count >= layout->columns ? header_worth(row) : 0;
        worth = worth && !comment ? worth + MAX_COLUMNS : worth;
        if (worth && worth >= best) {
            best = worth;
            header = line;
        }
    }
    return header ? split_copy(preamble, header, layout->delimiter) : NULL;
}

/* What follows `lead` in the first line above the values that holds it; NULL if none does. */
static const char *remark_after(const struct preamble *preamble, const char *lead)
{
    for (size_t i = 0; i < preamble->count; i++) {
        const char *found = strstr(preamble->lines[i], lead);
        if (found) {
            return found + strlen(lead);
        }
    }
    return NULL;
}

/* sigrok heads every column "logic", and has the names in a comment: "Channels (2/8): E, RS". */
static bool name_sigrok_columns(struct capture *capture, struct preamble *preamble,
                                const struct csv_layout *layout, const char *remark,
                                struct error *error)
{
    const char *colon = strchr(remark, ':');
    const struct row *names = split_copy(preamble, colon ? colon + 1 : "", ',');
    bool ok = names->count + layout->has_time == layout->columns ||
              FAIL(error, "the Channels comment does not match the columns");
    for (size_t i = 0; ok && i < names->count; i++) {
        ok = channels_add(&capture->facts.channels,
                          (struct channel){.signal = i + layout->has_time}, names->cells[i], error);
    }
    return ok;
}

/* A column of times outranks one of sample numbers. */
static void find_time_column(const struct row *header, struct csv_layout *layout, bool *in_samples)
{
    for (size_t i = 0; i < header->count && (!layout->has_time || *in_samples); i++) {
        if (is_time_heading(header->cells[i], &layout->unit_ps) ||
            is_sample_heading(header->cells[i])) {
            layout->has_time = true;
            layout->time_column = i;
            *in_samples = is_sample_heading(header->cells[i]);
        }
    }
}

static bool name_columns(struct capture *capture, const struct row *header,
                         const struct csv_layout *layout, struct error *error)
{
    bool ok = true;
    for (size_t i = 0; ok && i < header->count; i++) {
        if (*header->cells[i] && !(layout->has_time && i == layout->time_column)) {
            ok = channels_add(&capture->facts.channels, (struct channel){.signal = i},
                              header->cells[i], error);
        }
    }
    return ok;
}

/* sigrok counts in the largest of s, ms, us, ns and ps that fits into a sample. Its version 0.5
 * also rounds the sample period down to that unit, so 24 MHz advances by 41 ns a sample. */
static long double sigrok_unit_ps(double hz, const char *version)
{
    long double per_second = 1;
    while (per_second < hz) {
        per_second *= 1000;
    }
    return PS_PER_SECOND /
           (strncmp(version, "0.5", 3) == 0 ? floorl(per_second / hz) * hz : per_second);
}

/* From a row of units just above the values; 0 if there is none. */
static long double unit_below_header(struct preamble *preamble, const struct csv_layout *layout)
{
    char plain[PLAIN_NAME_SIZE];
    const struct row *units = split_copy(preamble, last_line(preamble), layout->delimiter);
    return layout->time_column < units->count
               ? quantity_time_unit(name_plain(units->cells[layout->time_column], plain))
               : 0;
}

static bool settle_unit(struct capture *capture, struct preamble *preamble,
                        struct csv_layout *layout, bool in_samples, struct error *error)
{
    struct capture_facts *facts = &capture->facts;
    for (size_t i = 0; i < preamble->count && facts->sample_hz == 0; i++) {
        facts->sample_hz = quantity_rate_in(preamble->lines[i]);
    }
    const char *sigrok = remark_after(preamble, "generated by libsigrok ");
    double hz = capture->hints.sample_hz > 0 ? capture->hints.sample_hz : facts->sample_hz;
    if (layout->has_time && capture->hints.time_unit_ps > 0) {
        layout->unit_ps = capture->hints.time_unit_ps;
    } else if (in_samples || !layout->has_time) {
        layout->unit_ps = hz > 0 ? PS_PER_SECOND / hz : 0;
        return hz > 0 ||
               FAIL(error, "it has no column of times and states no sample rate; head the "
                           "column 'Time [s]', or give --sample-rate");
    } else if (sigrok && facts->sample_hz > 0) {
        layout->unit_ps = sigrok_unit_ps(facts->sample_hz, sigrok);
    } else if (layout->unit_ps == 0) {
        layout->unit_ps = unit_below_header(preamble, layout);
        layout->unit_assumed = layout->unit_ps == 0;
        layout->unit_ps = layout->unit_assumed ? PS_PER_SECOND : layout->unit_ps;
    }
    return true;
}

/* Lists the last line's cells as the channels, for the message. */
static bool refuse_without_values(struct capture *capture, struct preamble *preamble,
                                  struct error *error)
{
    const char *last = last_line(preamble);
    const char *delimiter = strpbrk(last, "\t;|,");
    const struct row *row = split_copy(preamble, last, *(delimiter ? delimiter : ","));
    if (header_worth(row) <= 2) {
        return FAIL(error, "it is not VCD, sigrok .sr or CSV: no row of values was found");
    }
    name_columns(capture, row, &(struct csv_layout){0}, error);
    return FAIL(error, "no traffic: the header has no row of values below it");
}

bool csv_read_header(struct capture *capture, struct csv_layout *layout, char **first_row,
                     struct error *error)
{
    struct preamble *preamble = &(struct preamble){0};
    if (!find_first_row(capture, preamble, layout, first_row, error)) {
        return false;
    }
    if (!layout->delimiter) {
        return refuse_without_values(capture, preamble, error);
    }
    const struct row *header = find_header(preamble, layout);
    if (!header) {
        return FAIL(error, "no line above this row of %zu values names as many columns",
                    layout->columns);
    }
    bool in_samples = false;
    layout->columns = header->count;
    find_time_column(header, layout, &in_samples);
    const char *names = remark_after(preamble, "Channels (");
    bool unnamed = names && strcasecmp(header->cells[header->count - 1], "logic") == 0;
    return (unnamed ? name_sigrok_columns(capture, preamble, layout, names, error)
                    : name_columns(capture, header, layout, error)) &&
           settle_unit(capture, preamble, layout, in_samples, error);
}
