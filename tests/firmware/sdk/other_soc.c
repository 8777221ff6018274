/* Firmware for somebody else's SoC: it knows only the engine's address and clock. */
#include "glcd.h"
#include "glcd_gfx.h"

int main(void)
{
    static glcd_t lcd;
    const glcd_config_t config = {.base = 0x90000000, .clock_hz = 48000000};
    glcd_gfx_t gfx;

    if (glcd_init(&lcd, &config) != GLCD_OK) {
        return 1;
    }
    glcd_gfx_init(&gfx, glcd_frame(&lcd));
    glcd_gfx_circle(&gfx, 64, 32, 20);
    return glcd_present(&lcd) == GLCD_OK ? 0 : 1;
}
