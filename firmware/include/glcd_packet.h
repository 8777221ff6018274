/* The packets that glcd-send sends to a UART display. docs/examples.md describes the protocol. */
#ifndef GLCD_PACKET_H
#define GLCD_PACKET_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
    GLCD_PACKET_VERSION = 1,
    GLCD_PACKET_MAX_DATA = 1024,
    GLCD_PACKET_OVERHEAD = 4, /* version, command and CRC */
    GLCD_PACKET_MAX_ON_WIRE = 2 * (GLCD_PACKET_MAX_DATA + GLCD_PACKET_OVERHEAD) + 2,
};

typedef enum {
    GLCD_PACKET_QUERY = 'Q',
    GLCD_PACKET_TEXT = 'T',
    GLCD_PACKET_PICTURE = 'P',
} glcd_packet_command_t;

typedef struct {
    uint8_t version, command;
    uint16_t crc;        /* the reply quotes it */
    const uint8_t *data; /* followed by a zero byte when received */
    size_t size;
} glcd_packet_t;

/* All zero to begin with. */
typedef struct {
    uint8_t bytes[GLCD_PACKET_MAX_DATA + GLCD_PACKET_OVERHEAD];
    size_t count;
    uint16_t crc;
    bool escaped, spoiled;
} glcd_packet_receiver_t;

typedef enum {
    GLCD_PACKET_INCOMPLETE,
    GLCD_PACKET_RECEIVED,
    GLCD_PACKET_DAMAGED,
} glcd_packet_state_t;

/* Takes the next byte from the wire. With GLCD_PACKET_RECEIVED it fills in `packet`, whose data
 * last until the next call. No junk outlasts the mark that starts a packet. */
glcd_packet_state_t glcd_packet_receive(glcd_packet_receiver_t *receiver, uint8_t byte,
                                        glcd_packet_t *packet);

/* Sets the packet's CRC and writes it for the wire. Returns the length. */
size_t glcd_packet_encode(glcd_packet_t *packet, uint8_t wire[GLCD_PACKET_MAX_ON_WIRE]);

#ifdef __cplusplus
}
#endif

#endif
