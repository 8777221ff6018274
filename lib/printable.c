#include "lib/printable.h"

#include <iconv.h>
#include <stdbool.h>
#include <string.h>
#include <wchar.h>

static bool is_printable(wchar_t c)
{
    return (c >= 0x20 && c < 0x7F) ||
           (c >= 0xA0 && c <= 0x10FFFF && (c & 0xFFFE) != 0xFFFE && (c < 0xD800 || c > 0xDFFF));
}

/* The length in bytes of the printable character at `text`, or 0. */
static size_t printable_length(iconv_t decoder, const char *text)
{
    wchar_t character = (unsigned char)*text;
    if (character < 0x80 || decoder == (iconv_t)-1) {
        return character < 0x80 && is_printable(character);
    }
    char *from = (char *)text;
    char *to = (char *)&character;
    size_t left = strnlen(text, 4);
    size_t room = sizeof character;
    iconv(decoder, &from, &left, &to, &room);
    return room == 0 && is_printable(character) ? (size_t)(from - text) : 0;
}

char *printable_copy(char *copy, size_t size, const char *text)
{
    iconv_t decoder = iconv_open("WCHAR_T", "UTF-8");
    size_t used = 0;
    while (*text) {
        size_t length = printable_length(decoder, text);
        size_t step = length ? length : 1;
        if (used + step >= size) {
            break;
        }
        memcpy(copy + used, length ? text : "?", step);
        used += step;
        text += step;
    }
    copy[used] = '\0';
    if (decoder != (iconv_t)-1) {
        iconv_close(decoder);
    }
    return copy;
}
