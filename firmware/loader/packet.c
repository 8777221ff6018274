#include "firmware/loader/packet.h"

#include "firmware/loader/checksum.h"

enum {
    END = 0xC0,
    ESCAPE = 0xDB,
    ESCAPED_END = 0xDC,
    ESCAPED_ESCAPE = 0xDD,
};

uint32_t packet_receive(packet_t *packet, uint8_t byte)
{
    uint32_t size = packet->size;
    bool escaped = packet->escaped;

    packet->escaped = byte == ESCAPE;
    if (byte == END) {
        packet->size = 0;
        return size != 0 && size % 4 == 0 && checksum_ends(packet->words, size / 4) ? size / 4 - 1
                                                                                    : 0;
    }
    if (byte == ESCAPE) {
        return 0;
    }
    if (size < sizeof packet->bytes) {
        packet->bytes[size] = !escaped ? byte : byte == ESCAPED_END ? END : ESCAPE;
    }
    /* An overlong packet stays one byte too long, which is no whole number of words. */
    packet->size = size + (size <= sizeof packet->bytes);
    return 0;
}

uint32_t packet_encode(packet_t *packet, uint32_t words, uint8_t *line)
{
    uint8_t *at = line;

    packet->words[words] = checksum_of(packet->words, words);
    *at++ = END;
    for (uint32_t i = 0; i < (words + 1) * 4; i++) {
        uint8_t byte = packet->bytes[i];

        if (byte == END || byte == ESCAPE) {
            *at++ = ESCAPE;
            byte = byte == END ? ESCAPED_END : ESCAPED_ESCAPE;
        }
        *at++ = byte;
    }
    *at++ = END;
    return (uint32_t)(at - line);
}
