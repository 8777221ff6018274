#include "glcd_utf8.h"

uint32_t glcd_utf8_next(const char **text)
{
    const uint8_t *at = (const uint8_t *)*text;
    uint32_t code = *at;
    if (code == 0) {
        return 0;
    }
    at++;
    if (code >= 0x80) {
        /* Each continuation byte brings six bits and moves the lead byte's marker up by five. */
        uint32_t marker = 0x40;
        uint32_t least = 0x80;
        while ((code & marker) != 0 && marker <= 0x10000 && (*at & 0xC0) == 0x80) {
            least = marker == 0x40 ? least : marker;
            code = code << 6 | (*at++ & 0x3Fu);
            marker <<= 5;
        }
        code &= 2 * marker - 1;
        const uint32_t too_large = marker > 0x10000 ? 0x110000 : marker;
        if (code < least || code >= too_large || code >> 11 == 0xD800 >> 11) {
            code = GLCD_UTF8_INVALID;
        }
    }
    *text = (const char *)at;
    return code;
}
