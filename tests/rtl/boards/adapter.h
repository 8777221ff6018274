/* A USB serial adapter: a board's UART pins on one side, and on the other a pseudo-terminal, whose
 * baud rate it follows. */
#ifndef TESTS_RTL_BOARDS_ADAPTER_H
#define TESTS_RTL_BOARDS_ADAPTER_H

#include "lib/error.h"

#include <stdint.h>

struct adapter {
    /* Faults that the caller may set; 0 is none. */
    uint32_t garble_every; /* bytes, in both directions */
    uint32_t cut_after;    /* bytes to the board, after which the next 2000 are lost */

    const char *path; /* of the terminal */
    int master, slave;
    uint32_t clock_hz, sent, received;
    uint32_t send_bits, send_period, send_timer;
    uint32_t receive_timer, receive_bit, receive_byte;
};

bool adapter_open(struct adapter *adapter, uint32_t clock_hz, struct error *error);

/* Each is called once a clock. The first returns the level of the board's RX; the second takes its
 * TX, at 115200 baud, and returns a byte that has just ended, or -1. */
bool adapter_send(struct adapter *adapter);
int adapter_receive(struct adapter *adapter, bool level);

#endif
