/* Firmware that does wrong in the way that the first byte on its UART asks for. */
#include <stdio.h>

#include "bsp.h"
#include "glcd_io.h"

#define UNMAPPED 0x50000000u

static glcd_t lcd;

static int paint(const glcd_timing_t *timing, uint32_t pace)
{
    glcd_config_t config;

    bsp_glcd_config(&config);
    config.timing = *timing;
    if (glcd_init(&lcd, &config) != GLCD_OK) {
        return 2;
    }
    if (pace != 0) {
        glcd_io_write(config.base, GLCD_REG_PACE, pace);
    }
    glcd_frame(&lcd)->pixels[0] = 0xFF;
    return glcd_present(&lcd) == GLCD_OK && glcd_wait(&lcd) == GLCD_OK ? 0 : 2;
}

__attribute__((noinline, noreturn)) static void spin(void)
{
    for (;;) {
    }
}

__attribute__((noinline)) static void trap(int how)
{
    if (how == 'i') {
        __asm__ volatile(".word 0xFFFFFFFF");
    } else if (how == 'l') {
        __asm__ volatile("lw zero, 0(%0)" ::"r"(UNMAPPED));
    } else if (how == 's') {
        __asm__ volatile("sw zero, 0(%0)" ::"r"(UNMAPPED));
    } else if (how == 'm') {
        __asm__ volatile("lw zero, 2(%0)" ::"r"(0x40000000));
    } else if (how == 'j') {
        __asm__ volatile("jr %0" ::"r"(UNMAPPED));
    }
    bsp_sleep_ms(1);
}

int main(void)
{
    const int how = getchar();

    puts("begun");
    switch (how) {
    case 'P':
        return paint(&(glcd_timing_t){.pulse_ns = 80}, 0);
    case 'W':
        return paint(&(glcd_timing_t){0}, bsp_clock_hz() / 20000); /* 50 us */
    case 'H':
        spin();
    case 'C':
        for (;;) {
            putchar('.');
        }
    case 'Z':
        bsp_sleep_ms(100);
        return 0;
    case 'X':
        return 7;
    default:
        trap(how);
        return 0;
    }
}
