#include "packet.h"

/* Framing is SLIP (RFC 1055). */
enum {
    MARK = 0xC0,
    ESCAPE = 0xDB,
    ESCAPED_MARK = 0xDC,
    ESCAPED_ESCAPE = 0xDD
};

enum {
    CRC_START = 0xFFFF
};

/* CRC-16/CCITT-FALSE, a byte at a time. Over a packet with its CRC it comes to zero. */
static uint16_t crc_add(uint16_t crc, uint8_t byte)
{
    uint32_t x = (uint32_t)crc >> 8 ^ byte;
    x ^= x >> 4;
    return (uint16_t)((uint32_t)crc << 8 ^ x << 12 ^ x << 5 ^ x);
}

static packet_state_t finish(packet_receiver_t *receiver, packet_t *packet)
{
    const size_t count = receiver->count;
    const bool spoiled = receiver->spoiled || receiver->escaped;
    uint8_t *bytes = receiver->bytes;
    receiver->count = 0;
    receiver->escaped = receiver->spoiled = false;
    if (count == 0 && !spoiled) {
        return PACKET_INCOMPLETE;
    }
    if (spoiled || count < PACKET_OVERHEAD || receiver->crc != 0) {
        return PACKET_DAMAGED;
    }
    *packet = (packet_t){bytes[0], bytes[1], (uint16_t)(bytes[count - 2] << 8 | bytes[count - 1]),
                         bytes + 2, count - PACKET_OVERHEAD};
    bytes[count - 2] = 0;
    return PACKET_RECEIVED;
}

packet_state_t packet_receive(packet_receiver_t *receiver, uint8_t byte, packet_t *packet)
{
    if (byte == MARK) {
        return finish(receiver, packet);
    }
    if (receiver->escaped) {
        receiver->spoiled |= byte != ESCAPED_MARK && byte != ESCAPED_ESCAPE;
        receiver->escaped = false;
        byte = byte == ESCAPED_MARK ? MARK : ESCAPE;
    } else if (byte == ESCAPE) {
        receiver->escaped = true;
        return PACKET_INCOMPLETE;
    }
    if (receiver->count == sizeof receiver->bytes) {
        receiver->spoiled = true;
    } else {
        receiver->crc = crc_add(receiver->count == 0 ? CRC_START : receiver->crc, byte);
        receiver->bytes[receiver->count++] = byte;
    }
    return PACKET_INCOMPLETE;
}

static uint8_t *put(uint8_t *wire, uint8_t byte, uint16_t *crc)
{
    *crc = crc_add(*crc, byte);
    if (byte == MARK || byte == ESCAPE) {
        *wire++ = ESCAPE;
        byte = byte == MARK ? ESCAPED_MARK : ESCAPED_ESCAPE;
    }
    *wire++ = byte;
    return wire;
}

size_t packet_encode(packet_t *packet, uint8_t wire[PACKET_MAX_ON_WIRE])
{
    uint16_t crc = CRC_START;
    uint8_t *at = wire;
    *at++ = MARK;
    at = put(at, packet->version, &crc);
    at = put(at, packet->command, &crc);
    for (size_t i = 0; i < packet->size; i++) {
        at = put(at, packet->data[i], &crc);
    }
    packet->crc = crc;
    at = put(at, (uint8_t)(packet->crc >> 8), &crc);
    at = put(at, (uint8_t)packet->crc, &crc);
    *at++ = MARK;
    return (size_t)(at - wire);
}
