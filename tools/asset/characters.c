#include "tools/asset/characters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "firmware/include/glcd_utf8.h"

static void add(characters_t *set, uint32_t code, need_t need)
{
    bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0xFEFF;
    if (!is_control && set->need[code] < need) {
        set->need[code] = (uint8_t)need;
    }
}

bool characters_add_text(characters_t *set, const char *utf8, struct error *error)
{
    while (*utf8 != '\0') {
        bool spelled_out = strncmp(utf8, "\uFFFD", 3) == 0;
        uint32_t code = glcd_utf8_next(&utf8);
        if (code == GLCD_UTF8_INVALID && !spelled_out) {
            return FAIL(error, "--chars is not UTF-8; put the text in a file and use --text-file");
        }
        add(set, code, NEED_USED);
    }
    return true;
}

bool characters_parse_code(const char **text, uint32_t *code)
{
    const char *digits = *text + (strncasecmp(*text, "U+", 2) == 0 ? 2 : 0);
    char *end = NULL;
    unsigned long value = strtoul(digits, &end, 16);
    *text = end;
    *code = (uint32_t)value;
    return isxdigit((unsigned char)*digits) && value < UNICODE_END;
}

bool characters_add_ranges(characters_t *set, const char *list, struct error *error)
{
    const char *at = strcasecmp(list, "all") == 0 ? "0-10FFFF" : list;
    do {
        uint32_t first = 0;
        bool ok = characters_parse_code(&at, &first);
        uint32_t last = first;
        if (ok && *at == '-') {
            at++;
            ok = characters_parse_code(&at, &last);
        }
        if (!ok || last < first || (*at != ',' && *at != '\0')) {
            return FAIL(error, "--range '%s' is not 'all' or a list such as 20-7E,B0,4E00-9FFF",
                        list);
        }
        for (uint32_t code = first; code <= last; code++) {
            add(set, code, NEED_IF_PRESENT);
        }
    } while (*at++ != '\0');
    return true;
}
