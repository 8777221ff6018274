/* Firmware that shows a pattern and reports the board's inputs. The buttons choose its bus, so that
 * one image serves every case: none is 8-bit, up is serial, and down is 4-bit with busy polling.
 * Select makes it store to the ROM instead. */
#include "bsp.h"

static void say(const char *text)
{
    for (; *text != '\0'; text++) {
        bsp_uart_put((uint8_t)*text);
    }
}

/* In .data, so that a wrong copy of that spoils the picture. */
static volatile uint8_t step = 37;

int main(void)
{
    static glcd_t lcd;
    glcd_config_t config;

    say("pattern\n");
    bsp_sleep_ms(25);
    uint32_t buttons = bsp_buttons();

    if (buttons == BSP_BUTTON_SELECT) {
        *(volatile uint32_t *)0x10000ABC = 0;
    }
    bsp_set_leds(1 | buttons << 1);
    bsp_glcd_config(&config);
    config.panel = GLCD_PANEL_ST7920_128X64;
    config.bus = buttons == BSP_BUTTON_UP ? GLCD_BUS_SERIAL : GLCD_BUS_8BIT;
    config.pacing = GLCD_PACING_FAST;
    if (buttons == BSP_BUTTON_DOWN) {
        config.bus = GLCD_BUS_4BIT;
        config.pacing = GLCD_PACING_BUSY;
        config.allow_reads = true;
    }
    if (glcd_init(&lcd, &config) != GLCD_OK) {
        return 1;
    }
    for (uint32_t i = 0, byte = 0; i < 1024; i++, byte += step) {
        glcd_frame(&lcd)->pixels[i] = (uint8_t)(byte + (i >> 8));
    }
    if (glcd_present(&lcd) == GLCD_OK && glcd_wait(&lcd) == GLCD_OK) {
        say("shown\n");
    }
    return 0;
}
