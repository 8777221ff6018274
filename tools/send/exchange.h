/* One request to the UART display, and its reply. */
#ifndef TOOLS_SEND_EXCHANGE_H
#define TOOLS_SEND_EXCHANGE_H

#include "glcd_packet.h"
#include "lib/serial_port.h"

enum {
    EXCHANGE_TRIES = 3
};

struct reply {
    bool cut; /* not all of a text fitted */
    unsigned width, height;
};

/* Sends at most GLCD_PACKET_MAX_DATA bytes, again after each `timeout_ms` without a reply. Fails if
 * none comes in EXCHANGE_TRIES tries, or if the display refuses. */
bool exchange(struct serial_port *port, glcd_packet_command_t command, const void *data,
              size_t size, int timeout_ms, struct reply *reply, struct error *error);

#endif
