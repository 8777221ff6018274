/* A serial port or pseudo-terminal, raw, 8N1 and without flow control. */
#ifndef LIB_SERIAL_PORT_H
#define LIB_SERIAL_PORT_H

#include <stddef.h>
#include <stdint.h>

#include "lib/error.h"

struct serial_port {
    int descriptor;
    const char *path;
};

/* `path` must outlive the port. What arrived before is dropped. */
bool serial_open(struct serial_port *port, const char *path, uint32_t baud, struct error *error);

/* Takes effect once all that was written has left. An unknown rate lists the known ones. */
bool serial_set_baud(struct serial_port *port, uint32_t baud, struct error *error);

/* Writes everything, or fails if the port takes nothing for `timeout_ms`. */
bool serial_write(struct serial_port *port, const void *bytes, size_t size, int timeout_ms,
                  struct error *error);

/* Waits until something has arrived, then reads up to `size` bytes. A time-out is no failure: it
 * leaves `*count` zero. A port that has gone away is one. */
bool serial_read(struct serial_port *port, void *bytes, size_t size, int timeout_ms, size_t *count,
                 struct error *error);

/* A steady clock, for deadlines. */
int64_t serial_now_ms(void);

void serial_close(struct serial_port *port);

#endif
