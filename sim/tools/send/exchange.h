/* One request to the UART display, and its reply. */
#ifndef SIM_TOOLS_SEND_EXCHANGE_H
#define SIM_TOOLS_SEND_EXCHANGE_H

#include "firmware/examples/uart-display/packet.h"
#include "sim/tools/load/serial_port.h"

enum {
    EXCHANGE_TRIES = 3
};

struct reply {
    bool cut; /* not all of a text fitted */
    unsigned width, height;
};

/* Sends at most PACKET_MAX_DATA bytes, again after each `timeout_ms` without a reply. Fails if
 * none comes in EXCHANGE_TRIES tries, or if the display refuses. */
bool exchange(struct serial_port *port, packet_command_t command, const void *data, size_t size,
              int timeout_ms, struct reply *reply, struct error *error);

#endif
