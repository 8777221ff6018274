/* The baseline: a plain driver that sends a whole frame to a 128x64 ST7920 on the 8-bit bus by
 * setting the pins itself, at the datasheet's pace. Prints the cycles that it takes. */
#include <stdio.h>

#include "bsp.h"
#include "soc.h"

enum {
    STRIDE = 16,
    CHIP_ROWS = 32
};

static uint8_t frame[2 * CHIP_ROWS * STRIDE];
static uint32_t byte_cycles, ready_at;

/* Each store outlasts the setup, pulse and hold times. */
static void send(uint32_t rs, uint32_t byte)
{
    const uint32_t pins = SOC_PIN_DRIVE | rs | byte;
    SOC_SYSTEM->pins = pins;
    while ((int32_t)(SOC_SYSTEM->cycles - ready_at) < 0) {
    }
    SOC_SYSTEM->pins = pins | SOC_PIN_E;
    SOC_SYSTEM->pins = pins;
    ready_at = SOC_SYSTEM->cycles + byte_cycles;
}

static void send_frame(void)
{
    for (uint32_t row = 0; row < CHIP_ROWS; row++) {
        send(0, 0x80 | row);
        send(0, 0x80);
        for (uint32_t at = 0; at < 2 * STRIDE; at++) {
            send(SOC_PIN_RS, frame[(row + at / STRIDE * CHIP_ROWS) * STRIDE + at % STRIDE]);
        }
    }
}

int main(void)
{
    static const uint8_t start_up[] = {0x30, 0x30, 0x0C, 0x01, 0x06, 0x34, 0x36};
    byte_cycles = bsp_clock_hz() / 1000000 * 72;
    bsp_sleep_ms(41);
    for (uint32_t i = 0; i < sizeof start_up; i++) {
        send(0, start_up[i]);
        bsp_sleep_ms(start_up[i] == 0x01 ? 11 : 1);
    }
    for (uint32_t at = 0; at < sizeof frame; at++) {
        frame[at] = (uint8_t)at;
    }
    const uint32_t began = bsp_cycles();
    send_frame();
    printf("bitbang_cycles %lu\n", (unsigned long)(bsp_cycles() - began));
    return 0;
}
