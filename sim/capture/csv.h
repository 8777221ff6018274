/* Tables from logic analysers, with a row a sample or a row a transition. Private to sim/capture.
 */
#ifndef SIM_CAPTURE_CSV_H
#define SIM_CAPTURE_CSV_H

#include "sim/capture/reader.h"

enum {
    MAX_COLUMNS = 1024
};

struct row {
    size_t count; /* up to the last cell that is not empty */
    char *cells[MAX_COLUMNS];
};

/* A channel's `signal` is its column. */
struct csv_layout {
    char delimiter;
    size_t columns;
    bool has_time; /* otherwise each row is the next sample */
    size_t time_column;
    long double unit_ps; /* of that column, or of a row */
    bool unit_assumed;   /* nothing states it, so it is taken for seconds */
};

/* Splits a line in place, and takes quotes and spaces off the cells. False if it has too many. */
bool csv_split(char *line, char delimiter, struct row *row);

/* Whether a line starts with #, //, % or ;. */
bool csv_is_comment(const char *line, char delimiter);

/* Reads past the header, and gives the first row of values, unsplit. */
bool csv_read_header(struct capture *capture, struct csv_layout *layout, char **first_row,
                     struct error *error);

#endif
