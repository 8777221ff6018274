/* A pseudo-terminal that stands for the board's serial port. */
#ifndef SIM_RUN_PTY_H
#define SIM_RUN_PTY_H

#include <stdint.h>

#include "lib/error.h"

/* All zero is closed. */
struct pty {
    const char *link;
    int master; /* does not block */
    int slave;  /* kept open, so that programs can come and go */
};

/* Makes `link`, which must outlive the pty, a symbolic link to the port. The only file it replaces
 * is a link to a pseudo-terminal. */
bool pty_open(struct pty *pty, const char *link, struct error *error);

/* Removes the link. */
void pty_close(struct pty *pty);

/* As on a real line, the byte is lost if nobody has been reading. */
void pty_put(const struct pty *pty, uint8_t byte);

#endif
