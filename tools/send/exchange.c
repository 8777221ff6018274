#include "tools/send/exchange.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum verdict {
    VERDICT_OK,
    VERDICT_CUT,
    VERDICT_REFUSED,
    VERDICT_NONE,
};

/* A reply is "WORD CRC WxH" and a line end. Whatever else the port carries is passed over. */
static enum verdict parse_line(const char *line, uint16_t crc, struct reply *reply)
{
    static const char *const words[] = {"ok", "cut", "refused"};
    for (enum verdict verdict = VERDICT_OK; verdict != VERDICT_NONE; verdict++) {
        char start[16];
        int length = snprintf(start, sizeof start, "%s %04x ", words[verdict], crc);
        const char *found = strstr(line, start);
        char sides[2][4];
        if (found != NULL && sscanf(found + length, "%3[0-9]x%3[0-9]", sides[0], sides[1]) == 2) {
            *reply = (struct reply){verdict == VERDICT_CUT, (unsigned)strtoul(sides[0], NULL, 10),
                                    (unsigned)strtoul(sides[1], NULL, 10)};
            return reply->width != 0 && reply->height != 0 ? verdict : VERDICT_NONE;
        }
    }
    return VERDICT_NONE;
}

static bool await_reply(struct serial_port *port, uint16_t crc, int timeout_ms,
                        enum verdict *verdict, struct reply *reply, struct error *error)
{
    char recent[32] = ""; /* the end of the current line */
    const int64_t deadline = serial_now_ms() + timeout_ms;
    for (int64_t left; *verdict == VERDICT_NONE && (left = deadline - serial_now_ms()) > 0;) {
        char byte = 0;
        size_t count = 0;
        if (!serial_read(port, &byte, 1, (int)left, &count, error)) {
            return false;
        }
        size_t length = strlen(recent);
        if (byte == '\n') {
            *verdict = parse_line(recent, crc, reply);
            memset(recent, 0, sizeof recent);
        } else if (length + 1 < sizeof recent) {
            recent[length] = byte;
        } else if (byte != 0) {
            memmove(recent, recent + 1, length);
            recent[length - 1] = byte;
        }
    }
    return true;
}

bool exchange(struct serial_port *port, glcd_packet_command_t command, const void *data,
              size_t size, int timeout_ms, struct reply *reply, struct error *error)
{
    glcd_packet_t packet = {GLCD_PACKET_VERSION, (uint8_t)command, .data = data, .size = size};
    uint8_t wire[GLCD_PACKET_MAX_ON_WIRE];
    const size_t length = glcd_packet_encode(&packet, wire);
    enum verdict verdict = VERDICT_NONE;
    for (int tries = 0; tries < EXCHANGE_TRIES && verdict == VERDICT_NONE; tries++) {
        if (!serial_write(port, wire, length, timeout_ms, error) ||
            !await_reply(port, packet.crc, timeout_ms, &verdict, reply, error)) {
            return false;
        }
    }
    if (verdict == VERDICT_NONE) {
        return FAIL(
            error,
            "no reply on %s in %d tries of %g s: is the uart-display example running, at this "
            "baud rate, with no other program on the port?",
            port->path, EXCHANGE_TRIES, timeout_ms / 1e3);
    }
    return verdict != VERDICT_REFUSED ||
           FAIL(error, "the display refused the request: is its firmware from another release?");
}
