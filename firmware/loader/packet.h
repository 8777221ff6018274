/* Checksummed packets of words, framed as in SLIP (RFC 1055). Both ends use this. */
#ifndef FIRMWARE_LOADER_PACKET_H
#define FIRMWARE_LOADER_PACKET_H

#include <stdbool.h>

#include "firmware/loader/protocol.h"

/* The most bytes that packet_encode() makes of `words` words. */
#define PACKET_BYTES(words) (((words) + 1) * 8 + 2)

typedef struct {
    uint32_t size; /* start this and `escaped` at zero */
    bool escaped;
    union {
        uint8_t bytes[sizeof(loader_request_t) + 4];
        uint32_t words[LOADER_REQUEST_WORDS + 1];
        loader_request_t request;
        loader_reply_t reply;
    };
} packet_t;

/* Takes the next byte from the line. If that ends a sound packet, returns its words without the
 * checksum; they stay until the next call. Anything else gives 0. */
uint32_t packet_receive(packet_t *packet, uint8_t byte);

/* Adds the checksum to the first `words` words and frames them. Returns the bytes in `line`. */
uint32_t packet_encode(packet_t *packet, uint32_t words, uint8_t *line);

#endif
