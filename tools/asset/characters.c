#include "tools/asset/characters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "firmware/include/glcd_utf8.h"
#include "lib/parse.h"

static bool is_control(uint32_t code)
{
    return code < 0x20 || (code >= 0x7F && code < 0xA0) || code == 0xFEFF;
}

bool characters_is_space(uint32_t code)
{
    static const uint32_t spaces[][2] = {
        {0x20, 0x20},     {0xA0, 0xA0},     {0xAD, 0xAD},     {0x2000, 0x200F}, {0x2028, 0x202F},
        {0x205F, 0x206F}, {0x2800, 0x2800}, {0x3000, 0x3000}, {0xFE00, 0xFE0F},
    };
    bool found = is_control(code);
    for (size_t i = 0; i < COUNT_OF(spaces); i++) {
        found |= code >= spaces[i][0] && code <= spaces[i][1];
    }
    return found;
}

/* No string can hold U+0000. */
static void add(characters_t *set, uint32_t code, need_t need)
{
    if (code != 0 && set->need[code] < need) {
        set->need[code] = (uint8_t)need;
    }
}

bool characters_next(const char **text, uint32_t *code)
{
    bool spelled_out = strncmp(*text, "\uFFFD", 3) == 0;
    *code = glcd_utf8_next(text);
    return *code != GLCD_UTF8_INVALID || spelled_out;
}

bool characters_add_text(characters_t *set, const char *utf8, struct error *error)
{
    for (uint32_t code = 0; *utf8 != '\0';) {
        if (!characters_next(&utf8, &code)) {
            return FAIL(error, "--chars is not UTF-8; put the text in a file and use --text-file");
        }
        add(set, code, is_control(code) ? NEED_NONE : NEED_USED);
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
        bool only_controls = true;
        for (uint32_t code = first; only_controls && code <= last; code++) {
            only_controls = is_control(code);
        }
        for (uint32_t code = first; code <= last; code++) {
            add(set, code, is_control(code) && !only_controls ? NEED_CONTROL : NEED_IF_PRESENT);
        }
    } while (*at++ != '\0');
    return true;
}
