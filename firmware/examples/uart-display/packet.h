/* The packets that glcd-send sends to the UART display; both are built from this file and
 * packet.c. The protocol is described in docs/examples.md. */
#ifndef UART_DISPLAY_PACKET_H
#define UART_DISPLAY_PACKET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    PACKET_VERSION = 1,
    PACKET_MAX_DATA = 1024,
    PACKET_OVERHEAD = 4, /* version, command and CRC */
    PACKET_MAX_ON_WIRE = 2 * (PACKET_MAX_DATA + PACKET_OVERHEAD) + 2,
};

typedef enum {
    PACKET_QUERY = 'Q',
    PACKET_TEXT = 'T',
    PACKET_PICTURE = 'P',
} packet_command_t;

typedef struct {
    uint8_t version, command;
    uint16_t crc;        /* the reply quotes it */
    const uint8_t *data; /* followed by a zero byte when received */
    size_t size;
} packet_t;

/* All zero to begin with. */
typedef struct {
    uint8_t bytes[PACKET_MAX_DATA + PACKET_OVERHEAD];
    size_t count;
    uint16_t crc;
    bool escaped, spoiled;
} packet_receiver_t;

typedef enum {
    PACKET_INCOMPLETE,
    PACKET_RECEIVED,
    PACKET_DAMAGED,
} packet_state_t;

/* Takes the next byte from the wire. With PACKET_RECEIVED it fills in `packet`, whose data last
 * until the next call. No junk outlasts the mark that starts a packet. */
packet_state_t packet_receive(packet_receiver_t *receiver, uint8_t byte, packet_t *packet);

/* Sets the packet's CRC and writes it for the wire. Returns the length. */
size_t packet_encode(packet_t *packet, uint8_t wire[PACKET_MAX_ON_WIRE]);

#endif
