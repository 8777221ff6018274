#include <string.h>

#include "sim/capture/csv.h"

static bool is_padding(char c, char delimiter)
{
    return c == ' ' || (c == '\t' && delimiter != '\t');
}

/* Returns where the next cell starts, or NULL after the last. */
static char *take_cell(char *from, char delimiter, char **cell)
{
    while (is_padding(*from, delimiter)) {
        from++;
    }
    char *to = *cell = from;
    if (*from == '"') {
        for (from++; *from && (*from != '"' || *++from == '"');) {
            *to++ = *from++;
        }
    }
    while (*from && *from != delimiter) {
        *to++ = *from++;
    }
    char *next = *from ? from + 1 : NULL;
    while (to > *cell && is_padding(to[-1], delimiter)) {
        to--;
    }
    *to = '\0';
    return next;
}

bool csv_split(char *line, char delimiter, struct row *row)
{
    row->count = 0;
    for (size_t i = 0; line && i < MAX_COLUMNS; i++) {
        line = take_cell(line, delimiter, &row->cells[i]);
        row->count = *row->cells[i] ? i + 1 : row->count;
    }
    return !line;
}

bool csv_is_comment(const char *line, char delimiter)
{
    line += strspn(line, " \"");
    bool semicolon = *line == ';' && (delimiter != ';' || !strchr(line + 1, ';'));
    return semicolon || *line == '#' || *line == '%' || strncmp(line, "//", 2) == 0;
}
