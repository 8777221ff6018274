/* The far end of the SoC's two UART wires, 8N1, at whatever rate the firmware has set. */
#ifndef SIM_COSIM_UART_LINE_H
#define SIM_COSIM_UART_LINE_H

#include <stdbool.h>
#include <stdint.h>

/* One direction. All zero is idle. */
struct uart_line {
    uint32_t bits_left; /* 0 between bytes */
    uint32_t shift;
    uint32_t wait; /* clocks until the next bit */
};

static inline void uart_send(struct uart_line *line, uint8_t byte, uint32_t divisor)
{
    *line =
        (struct uart_line){.bits_left = 10, .shift = 0x200u | (uint32_t)byte << 1, .wait = divisor};
}

/* Gives the sender's level during this clock. */
static inline bool uart_drive(struct uart_line *line, uint32_t divisor)
{
    if (line->bits_left == 0) {
        return true;
    }
    const bool level = (line->shift & 1) != 0;
    if (line->wait-- <= 1) {
        line->wait = divisor;
        line->shift >>= 1;
        line->bits_left--;
    }
    return level;
}

/* Takes the level of one clock. Gives a byte in the middle of its stop bit, and otherwise -1. */
static inline int uart_sample(struct uart_line *line, bool level, uint32_t divisor)
{
    if (line->bits_left == 0) {
        if (!level) {
            *line = (struct uart_line){.bits_left = 9, .wait = divisor + divisor / 2};
        }
    } else if (line->wait-- <= 1) {
        line->wait = divisor;
        if (--line->bits_left == 0) {
            return (int)line->shift;
        }
        line->shift = line->shift >> 1 | (level ? 0x80u : 0);
    }
    return -1;
}

#endif
