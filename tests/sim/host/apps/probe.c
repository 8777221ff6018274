/* Uses every BSP call and prints what it finds, which must be the same on the SoC and on the host.
 * Each byte on the UART is a command. */
#include <stdio.h>
#include <stdlib.h>

#include "bsp.h"

static glcd_t lcd;
static uint32_t early_hz;
static volatile unsigned events;

static void count(void *context)
{
    (void)context;
    events++;
}

static void try_timer(void)
{
    const uint32_t cycles = bsp_cycles();
    const uint32_t milliseconds = bsp_milliseconds();

    events = 0;
    bsp_set_timer(4000, count, NULL);
    bsp_sleep_ms(22);
    const unsigned running = events;
    const bool allowed = bsp_allow_interrupts(false);
    bsp_sleep_ms(8);
    const unsigned held = events;
    bsp_allow_interrupts(true);
    bsp_set_timer(0, NULL, NULL);
    bsp_sleep_ms(12);
    const uint32_t tens = (bsp_cycles() - cycles) / (bsp_clock_hz() / 100);
    printf("ticks %u %u %u, allowed %d, tens of ms %u %u\n", running, held, events, allowed,
           (unsigned)tens, (unsigned)(bsp_milliseconds() - milliseconds) / 10);
}

static void start_panel(void)
{
    glcd_config_t config;

    bsp_glcd_config(&config);
    if (glcd_init(&lcd, &config) != GLCD_OK) {
        exit(2);
    }
}

static void try_frame(void)
{
    const glcd_frame_t *frame = glcd_frame(&lcd);

    start_panel();
    for (unsigned y = 0; y < frame->height; y++) {
        frame->pixels[y * frame->stride + y / 8] = (uint8_t)(0x80 >> y % 8);
    }
    events = 0;
    bsp_attach_glcd(&lcd);
    glcd_on_frame_done(&lcd, count, NULL);
    glcd_present(&lcd);
    while (events == 0) {
        bsp_idle();
    }
    printf("frame of %ux%u done\n", frame->width, frame->height);
}

static void try_buttons(void)
{
    uint32_t buttons = 0;

    puts("press");
    while (buttons == 0) {
        buttons = bsp_buttons();
    }
    bsp_set_leds(buttons);
    while (bsp_buttons() != 0) {
    }
    printf("buttons %u\n", (unsigned)buttons);
}

static void try_overflow(void)
{
    unsigned kept = 0;

    bsp_sleep_ms(100);
    while (bsp_uart_get() >= 0) {
        kept++;
    }
    const bool lost = bsp_uart_lost();
    printf("kept %u, lost %d then %d\n", kept, lost, bsp_uart_lost());
    exit(0);
}

__attribute__((constructor)) static void before_main(void)
{
    early_hz = bsp_clock_hz();
}

static void after_main(void)
{
    bsp_sleep_ms(1);
    printf("last, and %u Hz before main\n", (unsigned)early_hz);
}

int main(void)
{
    for (int command; (command = getchar()) != 'q';) {
        if (command == 't') {
            try_timer();
        } else if (command == 'f') {
            try_frame();
        } else if (command == 'b') {
            try_buttons();
        } else if (command == 'o') {
            try_overflow();
        } else if (command == 'x') {
            exit(3);
        } else if (command == 'l') {
            atexit(after_main);
        } else if (command == '!') {
            start_panel();
            glcd_frame(&lcd)->pixels[GLCD_FRAME_MAX_BYTES] = 1;
        } else {
            printf("got %02x\n", command);
        }
    }
    return 0;
}
