#include "sim/capture/csv.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "lib/parse.h"
#include "sim/capture/quantity.h"

enum {
    FLOATS = -1,
    IS_UNKNOWN = -2,
    NOT_A_LEVEL = -3,
    ROWS_TO_SEE_SPACING = 8,
};

struct csv {
    struct csv_layout layout;
    char *first_row;
    struct row row;
    size_t needed_columns;
    uint64_t rows;
    bool saw_fraction;
    unsigned changed; /* the pins that have changed at the present time */
    /* For telling a row a sample from a row a transition. */
    bool has_stated_rate, saw_repeat;
    int64_t first_ps, shortest_gap_ps, longest_gap_ps;
};

static bool open_csv(struct capture *capture, struct error *error)
{
    struct csv *csv = capture->state;
    bool ok = csv_read_header(capture, &csv->layout, &csv->first_row, error);
    capture->facts.from_analyser = true;
    csv->has_stated_rate = capture->facts.sample_hz > 0;
    csv->shortest_gap_ps = INT64_MAX;
    return ok;
}

/* A bus is hexadecimal after 0x, binary after 0b or in eight digits, and otherwise decimal. */
static long value_of(const char *cell, bool of_bus)
{
    static const struct {
        const char *word;
        long value;
    } words[] = {{"l", 0},    {"low", 0},    {"false", 0},   {"h", 1},          {"high", 1},
                 {"true", 1}, {"z", FLOATS}, {"zz", FLOATS}, {"x", IS_UNKNOWN}, {"xx", IS_UNKNOWN}};
    if (*cell < '0' || *cell > '9') {
        for (size_t i = 0; i < COUNT_OF(words); i++) {
            if (strcasecmp(cell, words[i].word) == 0) {
                return words[i].value;
            }
        }
        return NOT_A_LEVEL;
    }
    long value = *cell - '0';
    if (cell[1]) {
        bool marked = strncasecmp(cell, "0b", 2) == 0;
        bool binary = marked || strspn(cell, "01") == 8;
        char *end = NULL;
        value = strtol(cell + (marked ? 2 : 0), &end, binary ? 2 : strpbrk(cell, "xX") ? 16 : 10);
        end += *end == '.' || *end == ',' ? 1 + strspn(end + 1, "0") : 0; /* as in 1.0 */
        value = *end ? NOT_A_LEVEL : value;
    }
    return value < 0 || value > (of_bus ? 0xFF : 1) ? NOT_A_LEVEL : value;
}

static bool read_levels(const struct capture *capture, struct levels *levels, struct error *error)
{
    const struct csv *csv = capture->state;
    for (unsigned pins = capture->pins; pins; pins &= pins - 1) {
        int pin = __builtin_ctz(pins);
        const struct tap *tap = &capture->wiring.taps[pin];
        const char *cell = csv->row.cells[tap->channel->signal];
        long value = value_of(cell, tap->of_bus);
        if (value == NOT_A_LEVEL) {
            return FAIL(
                error, "column '%s' holds '%.40s', which is not %s", tap->channel->name, cell,
                tap->of_bus ? "a byte such as 0x3F or 63" : "0, 1, x or z; export digital levels");
        }
        uint16_t *set = value == FLOATS       ? &levels->floating
                        : value == IS_UNKNOWN ? &levels->unknown
                                              : &levels->high;
        *set |= (uint16_t)(value < 0 || (value >> tap->bit & 1) ? PIN_BIT(pin) : 0);
    }
    return true;
}

static bool read_time(struct csv *csv, long double *time_ps, struct error *error)
{
    if (!csv->layout.has_time) {
        *time_ps = (long double)csv->rows * csv->layout.unit_ps;
        return true;
    }
    const char *cell = csv->row.cells[csv->layout.time_column];
    if (!quantity_time(cell, csv->layout.unit_ps, time_ps)) {
        return FAIL(error, "'%.40s' is not a time", cell);
    }
    /* Whole seconds are far more likely to be some smaller unit. */
    csv->saw_fraction = csv->saw_fraction || fmodl(*time_ps, PS_PER_SECOND) != 0;
    return !csv->layout.unit_assumed || csv->saw_fraction || csv->rows < 2 ||
           FAIL(error, "the times are whole numbers with no unit; head the column as in "
                       "'Time [ns]', or give --time-unit");
}

/* Evenly spaced rows, some of which change nothing, are samples. */
static void watch_spacing(struct capture *capture, int64_t gap_ps, bool repeat)
{
    struct csv *csv = capture->state;
    if (csv->rows == 0) {
        csv->first_ps = capture->facts.end_ps;
        return;
    }
    csv->saw_repeat |= repeat;
    csv->shortest_gap_ps = gap_ps < csv->shortest_gap_ps ? gap_ps : csv->shortest_gap_ps;
    csv->longest_gap_ps = gap_ps > csv->longest_gap_ps ? gap_ps : csv->longest_gap_ps;
    bool even = csv->longest_gap_ps - csv->shortest_gap_ps < csv->shortest_gap_ps / 2;
    if (!csv->has_stated_rate) {
        double span_ps = (double)(capture->facts.end_ps - csv->first_ps);
        bool samples = even && csv->saw_repeat && csv->rows >= ROWS_TO_SEE_SPACING;
        capture->facts.sample_hz =
            samples ? (double)csv->rows * (double)PS_PER_SECOND / span_ps : 0;
    }
}

static bool take_row(struct capture *capture, char *line, struct error *error)
{
    struct csv *csv = capture->state;
    if (!csv_split(line, csv->layout.delimiter, &csv->row)) {
        return FAIL(error, "the row is beyond the limit of %d columns", MAX_COLUMNS);
    }
    if (csv->row.count == 0) {
        return true;
    }
    if (csv->row.count > csv->layout.columns || csv->row.count < csv->needed_columns) {
        return FAIL(error, "the header has %zu columns, but this row fills %zu",
                    csv->layout.columns, csv->row.count);
    }
    struct levels levels = {0};
    long double time_ps = 0;
    int64_t before_ps = capture->facts.end_ps;
    if (!read_time(csv, &time_ps, error) || !read_levels(capture, &levels, error) ||
        !capture_move_near(capture, time_ps, error)) {
        return false;
    }
    unsigned changes = csv->rows ? (levels.high ^ capture->levels.high) & capture->pins : 0;
    csv->changed = capture->facts.end_ps == before_ps ? csv->changed : 0;
    if (changes & csv->changed & STROBE_PINS) {
        return FAIL(error, "a whole pulse has one time, so the times have too few digits; export "
                           "again, and do not save the file from a spreadsheet");
    }
    csv->changed |= changes;
    watch_spacing(capture, capture->facts.end_ps - before_ps, !changes);
    capture_set(capture, capture->pins, levels);
    csv->rows++;
    return true;
}

static void wire_columns(const struct capture *capture, struct csv *csv)
{
    csv->needed_columns = csv->layout.time_column + 1;
    for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
        const struct channel *channel = capture->wiring.taps[pin].channel;
        if (channel && channel->signal >= csv->needed_columns) {
            csv->needed_columns = (size_t)channel->signal + 1;
        }
    }
}

static bool read_csv(struct capture *capture, struct error *error)
{
    struct csv *csv = capture->state;
    struct scanner *scanner = capture->scanner;
    wire_columns(capture, csv);
    while (!capture_is_full(capture)) {
        char *line = csv->first_row;
        csv->first_row = NULL;
        if (!line && !scanner_line(scanner, &line, error)) {
            return false;
        }
        if (!line) {
            capture->ended = true;
            capture->facts.open_ended = scanner->lacks_line_end;
            return true;
        }
        bool partial = scanner_is_spent(scanner) && scanner->lacks_line_end;
        size_t cells_before = csv->row.count;
        if (csv_is_comment(line, csv->layout.delimiter)) {
            continue;
        }
        if (!take_row(capture, line, error)) {
            return partial && capture_cut_off(capture, "a row", error);
        }
        if (partial && csv->row.count && csv->row.count < cells_before) {
            return capture_cut_off(capture, "a row", error);
        }
    }
    return true;
}

const struct reader csv_reader = {"CSV", sizeof(struct csv), open_csv, read_csv, NULL};
