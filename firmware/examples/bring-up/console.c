#include "console.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>

#include "bsp.h"

void say(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
}

/* Waits for a key other than Enter. Button n stands for keys[n]. */
static int next_key(const char keys[4])
{
    for (uint32_t held = bsp_buttons();; bsp_sleep_ms(1)) {
        const int key = bsp_uart_get();
        const uint32_t buttons = bsp_buttons();
        if (key >= ' ') {
            return tolower(key);
        }
        for (unsigned n = 0; n < 4; n++) {
            if ((buttons & ~held) >> n & 1) {
                return keys[n];
            }
        }
        held = buttons;
    }
}

unsigned choose(const char *answers, const char *format, ...)
{
    char keys[4] = {0};
    unsigned count = 0;
    for (const char *at = answers; *at != '\0' && count < sizeof keys; at++) {
        if (*at == '[') {
            keys[count++] = at[1];
        }
    }
    for (;;) {
        va_list arguments;
        va_start(arguments, format);
        putchar('\n');
        vprintf(format, arguments);
        va_end(arguments);
        printf("\n  %s\n", answers);
        fflush(stdout);

        const int key = next_key(keys);
        for (unsigned n = 0; n < count; n++) {
            if (key == keys[n]) {
                printf("> %c\n", key);
                return n;
            }
        }
    }
}
