/* The far end of the UART, in whole bytes: the terminal, files or a pseudo-terminal. */
#ifndef SIM_RUN_SERIAL_H
#define SIM_RUN_SERIAL_H

#include "lib/output.h"
#include "sim/run/pty.h"
#include "sim/run/request.h"

/* All zero is closed. */
struct serial {
    FILE *in; /* read as it is needed, so that a run does not depend on a pipe's timing */
    const char *in_path;
    int in_errno;
    /* One byte a millisecond, so that a slowed CPU has as many cycles for each as a real one. */
    bool trickles;
    int64_t taken_ms;
    int64_t in_from_ps;
    struct output out;
    struct pty pty;
    uint8_t queue[256]; /* from the keyboard and the pseudo-terminal */
    size_t head, count;
};

bool serial_open(struct serial *serial, const struct run_request *request, struct error *error);

/* Puts the output file in place. Fails too if the input could not be read. */
bool serial_commit(struct serial *serial, struct error *error);

void serial_close(struct serial *serial);

/* Fetches what has arrived on the pseudo-terminal. */
void serial_poll(struct serial *serial);

/* Adds a key to the input. It is dropped if a full queue is waiting. */
void serial_type(struct serial *serial, uint8_t byte);

/* The next byte for the firmware, or -1. */
int serial_take(struct serial *serial, int64_t now_ps);

/* Passes on a byte from the firmware. False if it has nowhere to go but the terminal. */
bool serial_give(struct serial *serial, uint8_t byte);

#endif
