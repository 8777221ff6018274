/* Firmware for test_soc.sh. The first byte on the UART picks a case, which prints what it saw. */
#include <assert.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "bsp.h"
#include "soc.h"

static int constructed;
static volatile int initialised = 1234;
static _Thread_local volatile int thread_local_value = 56;
static volatile uint32_t calls, first_call, last_call;

__attribute__((constructor)) static void construct(void)
{
    constructed++;
}

static void start_up(void)
{
    long clamped = strtol("99999999999", NULL, 10);
    char *heap = malloc(1000);
    char *too_much = malloc(SOC_SYSTEM->ram_bytes);

    printf("%d %d %d %ld %d %d %d\n", constructed, initialised, thread_local_value, clamped,
           errno != 0, heap != NULL, too_much == NULL);
    free(heap);
    free(too_much);
}

static void byte_lanes(void)
{
    static volatile union {
        uint32_t word;
        uint16_t halves[2];
        uint8_t bytes[4];
    } cell;

    cell.word = 0x11223344;
    cell.bytes[1] = 0xAA;
    printf("%08lx", (unsigned long)cell.word);
    cell.halves[1] = 0xBBCC;
    printf(" %08lx %02x\n", (unsigned long)cell.word, cell.bytes[3]);
}

static void count(void *context)
{
    last_call = bsp_cycles();
    if (calls == 0) {
        first_call = last_call;
    }
    calls += *(const uint32_t *)context;
}

static void timer(void)
{
    static uint32_t one = 1;
    uint32_t before = bsp_milliseconds();

    bsp_sleep_ms(20);
    printf("%lu Hz, slept %lu\n", (unsigned long)bsp_clock_hz(),
           (unsigned long)(bsp_milliseconds() - before));

    bsp_set_timer(250, count, &one);
    while (calls < 101) {
        bsp_idle();
    }
    bool allowed = bsp_allow_interrupts(false);
    bsp_sleep_ms(2);
    printf("period %lu, held at %lu\n", (unsigned long)((last_call - first_call + 50) / 100),
           (unsigned long)calls);

    bsp_set_timer(0, NULL, NULL);
    bsp_allow_interrupts(allowed);
    bsp_sleep_ms(2);
    printf("stopped at %lu, allowed %d\n", (unsigned long)calls, allowed);
}

static void engine_interrupt(void)
{
    static glcd_t lcd;
    static uint32_t one = 1;
    glcd_config_t config;

    bsp_glcd_config(&config);
    glcd_init(&lcd, &config);
    glcd_on_frame_done(&lcd, count, &one);
    for (int frame = 0; frame < 3; frame++) {
        bsp_attach_glcd(frame < 2 ? &lcd : NULL);
        glcd_frame(&lcd)->pixels[frame] = 0xFF;
        glcd_present(&lcd);
        bsp_sleep_ms(20);
        printf("%lu", (unsigned long)calls);
    }
    puts(" frames");
}

/* The test sends more than the FIFO holds while this sleeps. */
static void fifo(void)
{
    bool lost_at_first = bsp_uart_lost();

    bsp_sleep_ms(70);
    for (int byte; (byte = bsp_uart_get()) >= 0;) {
        putchar(byte);
    }
    bool lost = bsp_uart_lost();
    printf("\nlost %d %d %d\n", lost_at_first, lost, bsp_uart_lost());
}

/* Makes the access whose kind and address follow on the UART. */
static void access(void)
{
    char line[16];
    int kind = getchar();
    uintptr_t address = strtoul(fgets(line, sizeof line, stdin), NULL, 16);

    if (kind == 'r') {
        (void)*(volatile uint32_t *)address;
    } else if (kind == 'w') {
        *(volatile uint32_t *)address = 0;
    } else {
        ((void (*)(void))address)();
    }
    puts("survived");
}

int main(void)
{
    static const char letters[] = "slteFa";
    static void (*const cases[])(void) = {start_up,         byte_lanes, timer,
                                          engine_interrupt, fifo,       access};
    int letter = getchar();
    const char *found = strchr(letters, letter);

    assert(found != NULL);
    cases[found - letters]();
    return 0;
}
