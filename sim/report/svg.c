#include "sim/report/svg.h"

#include <stdarg.h>
#include <string.h>

#include "lib/printable.h"

enum {
    TEXT_SIZE = 512,
    LINE_HEIGHT = 18,
    ARROW_HEAD = 6,
};

void svg_begin(FILE *file, int width, int height)
{
    fprintf(file,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\""
            " viewBox=\"0 0 %d %d\" color=\"#1f2328\">\n"
            "<style>\n"
            "text { font-family: sans-serif; font-size: 13px;"
            " fill: currentColor }\n"
            "path { fill: none; stroke: currentColor; stroke-width: 1.5 }\n"
            ".title { font-size: 16px; font-weight: bold }\n"
            ".label { font-family: monospace; font-size: 12px }\n"
            ".end { text-anchor: end } .middle { text-anchor: middle }\n"
            ".wave { stroke: #0b4f9e; stroke-width: 2 } .bus { fill: #e3eefb; stroke: #0b4f9e }\n"
            ".guide { stroke-width: 0.7; stroke-dasharray: 2 3 } .head { fill: currentColor }\n"
            ".good { color: #1a7f37 } .doubtful { color: #9a6700 } .bad { color: #cf222e }\n"
            ".note, .idle { color: #656d76 }\n"
            "</style>\n"
            "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
            width, height, width, height);
}

void svg_end(FILE *file)
{
    fputs("</svg>\n", file);
}

void svg_text(FILE *file, int x, int y, const char *style, const char *format, ...)
{
    char raw[TEXT_SIZE];
    char text[TEXT_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(raw, sizeof raw, format, arguments);
    va_end(arguments);
    fprintf(file, "<text x=\"%d\" y=\"%d\" class=\"%s\">", x, y, style);
    for (const char *c = printable_copy(text, sizeof text, raw); *c; c++) {
        fprintf(file, strchr("<>&\"'", *c) ? "&#%d;" : "%c", *c);
    }
    fputs("</text>\n", file);
}

int svg_paragraph(FILE *file, int x, int y, size_t columns, const char *text)
{
    for (; *text; y += LINE_HEIGHT) {
        size_t length = strnlen(text, columns);
        while (text[length] && text[length] != ' ' && length > 1) {
            length--;
        }
        if (file) {
            svg_text(file, x, y, "body", "%.*s", (int)length, text);
        }
        text += length + strspn(text + length, " ");
    }
    return y;
}

void svg_line(FILE *file, int x1, int y1, int x2, int y2, const char *style)
{
    fprintf(file, "<path class=\"%s\" d=\"M%d %dL%d %d\"/>\n", style, x1, y1, x2, y2);
}

void svg_arrow(FILE *file, int left, int right, int y, const char *colour)
{
    /* The heads of a short arrow stand outside it and point inwards. */
    int head = right - left > 3 * ARROW_HEAD ? ARROW_HEAD : -ARROW_HEAD;
    svg_line(file, left, y, right, y, colour);
    fprintf(file, "<path class=\"head %s\" d=\"M%d %dl%d -3v6zM%d %dl%d -3v6z\"/>\n", colour, left,
            y, head, right, y, -head);
}
