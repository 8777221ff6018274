/* SLIP framing (RFC 1055), for the loader's packets and the UART display's. */
#ifndef FIRMWARE_PROTOCOL_SLIP_H
#define FIRMWARE_PROTOCOL_SLIP_H

#include <stdbool.h>
#include <stdint.h>

enum {
    SLIP_END = 0xC0, /* stands before and after each packet */
    SLIP_ESCAPE = 0xDB,
    SLIP_ESCAPED_END = 0xDC,
    SLIP_ESCAPED_ESCAPE = 0xDD,
};

/* Writes one byte of a packet, which takes one or two on the wire. Returns the next place. */
static inline uint8_t *slip_put(uint8_t *wire, uint8_t byte)
{
    if (byte == SLIP_END || byte == SLIP_ESCAPE) {
        *wire++ = SLIP_ESCAPE;
        byte = byte == SLIP_END ? SLIP_ESCAPED_END : SLIP_ESCAPED_ESCAPE;
    }
    *wire++ = byte;
    return wire;
}

/* Whether a byte may follow SLIP_ESCAPE. */
static inline bool slip_is_escaped(uint8_t byte)
{
    return byte == SLIP_ESCAPED_END || byte == SLIP_ESCAPED_ESCAPE;
}

/* What the byte after SLIP_ESCAPE stands for. */
static inline uint8_t slip_unescape(uint8_t byte)
{
    return byte == SLIP_ESCAPED_END ? SLIP_END : SLIP_ESCAPE;
}

#endif
