#include "firmware/loader/packet.h"

#include "firmware/loader/checksum.h"
#include "firmware/protocol/slip.h"

uint32_t packet_receive(packet_t *packet, uint8_t byte)
{
    uint32_t size = packet->size;
    bool escaped = packet->escaped;

    packet->escaped = byte == SLIP_ESCAPE;
    if (byte == SLIP_END) {
        packet->size = 0;
        return size != 0 && size % 4 == 0 && checksum_ends(packet->words, size / 4) ? size / 4 - 1
                                                                                    : 0;
    }
    if (byte == SLIP_ESCAPE) {
        return 0;
    }
    if (size < sizeof packet->bytes) {
        packet->bytes[size] = escaped ? slip_unescape(byte) : byte;
    }
    /* An overlong packet stays one byte too long, which is no whole number of words. */
    packet->size = size + (size <= sizeof packet->bytes);
    return 0;
}

uint32_t packet_encode(packet_t *packet, uint32_t words, uint8_t *line)
{
    uint8_t *at = line;

    packet->words[words] = checksum_of(packet->words, words);
    *at++ = SLIP_END;
    for (uint32_t i = 0; i < (words + 1) * 4; i++) {
        at = slip_put(at, packet->bytes[i]);
    }
    *at++ = SLIP_END;
    return (uint32_t)(at - line);
}
