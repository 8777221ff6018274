#include "sim/report/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

enum {
    PARAGRAPH_WIDTH = 100,
    PARAGRAPH_INDENT = 4,
};

struct terminal terminal_of(FILE *file)
{
    struct terminal terminal = {.file = file};
    int descriptor = fileno(file);
    if (descriptor >= 0 && isatty(descriptor)) {
        const char *no_colour = getenv("NO_COLOR");
        const char *kind = getenv("TERM");
        struct winsize size;
        terminal.colour = !(no_colour && *no_colour) && kind && strcmp(kind, "dumb") != 0;
        terminal.columns = ioctl(descriptor, TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
    }
    return terminal;
}

const char *terminal_ink(const struct terminal *terminal, enum ink ink)
{
    static const char *const sequences[] = {
        [INK_PLAIN] = "\033[0m",       [INK_BOLD] = "\033[1m",   [INK_GOOD] = "\033[32m",
        [INK_DOUBTFUL] = "\033[1;33m", [INK_BAD] = "\033[1;31m",
    };
    return terminal->colour ? sequences[ink] : "";
}

/* The nearest colour in the 6x6x6 cube that every 256-colour terminal has. */
static int cube_colour(struct rgb colour)
{
    const uint8_t parts[] = {colour.red, colour.green, colour.blue};
    int index = 0;
    for (size_t i = 0; i < sizeof parts; i++) {
        index = 6 * index + (parts[i] < 48 ? 0 : parts[i] < 115 ? 1 : (parts[i] - 35) / 40);
    }
    return 16 + index;
}

static void put_half_blocks(FILE *file, const glcd_model_glass *glass, unsigned x, unsigned y)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    fputs(blocks[look_dot(glass, x, y) + 2 * look_dot(glass, x, y + 1)], file);
}

static void put_braille(FILE *file, const glcd_model_glass *glass, unsigned x, unsigned y)
{
    static const unsigned bit_at[4][2] = {{0, 3}, {1, 4}, {2, 5}, {6, 7}};
    unsigned pattern = 0;
    for (unsigned i = 0; i < 8; i++) {
        pattern |= (unsigned)look_dot(glass, x + i % 2, y + i / 2) << bit_at[i / 2][i % 2];
    }
    fprintf(file, "\xE2%c%c", 0xA0 | pattern >> 6, 0x80 | (pattern & 0x3F)); /* U+2800 on */
}

static void put_edge(FILE *file, const char *left, unsigned cells, const char *right)
{
    fputs(left, file);
    for (unsigned i = 0; i < cells; i++) {
        fputs("─", file);
    }
    fprintf(file, "%s\n", right);
}

unsigned terminal_draw_glass(const struct terminal *terminal, const glcd_model_glass *glass,
                             enum look_colour colour)
{
    FILE *file = terminal->file;
    const struct rgb *palette = look_palette(colour);
    bool narrow = terminal->columns && terminal->columns < glass->width + 2;
    unsigned across = narrow ? 2 : 1;
    unsigned cells = (glass->width + across - 1) / across;
    unsigned lines = 2;
    put_edge(file, "┌", cells, "┐");
    for (unsigned y = 0; y < glass->height; y += 2 * across, lines++) {
        fputs("│", file);
        if (terminal->colour) {
            fprintf(file, "\033[38;5;%d;48;5;%dm", cube_colour(palette[SHADE_DOT_ON]),
                    cube_colour(palette[SHADE_BACKLIGHT]));
        }
        for (unsigned x = 0; x < glass->width; x += across) {
            (narrow ? put_braille : put_half_blocks)(file, glass, x, y);
        }
        fprintf(file, "%s│\n", terminal_ink(terminal, INK_PLAIN));
    }
    put_edge(file, "└", cells, "┘");
    return lines;
}

void terminal_paragraph(const struct terminal *terminal, const char *label, const char *text)
{
    bool narrow = terminal->columns && terminal->columns < PARAGRAPH_WIDTH;
    int width = narrow ? (int)terminal->columns - 1 : PARAGRAPH_WIDTH;
    int start = fprintf(terminal->file, "%*s%s", PARAGRAPH_INDENT, "", label);
    int column = start;
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (column > start && column + 1 + length > width) {
            column = fprintf(terminal->file, "\n%*s", start, "") - 1;
        }
        column += fprintf(terminal->file, "%s%.*s", column > start ? " " : "", length, text);
        text += length;
        text += strspn(text, " ");
    }
    fputc('\n', terminal->file);
}
