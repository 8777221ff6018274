/* The boot ROM. It has no data of its own, only a stack, so all of RAM below that is the image's.
 */
#include <stddef.h>

#include "firmware/bsp/soc.h"
#include "firmware/loader/board.h"
#include "firmware/loader/loader.h"

/* Returns the image to start, which start.S then does. */
const image_header_t *loader_main(void);

static void send(const uint8_t *bytes, uint32_t count)
{
    for (uint32_t i = 0; i < count; i++) {
        SOC_SYSTEM->uart_data = bytes[i];
        while (SOC_SYSTEM->uart_status & SOC_UART_TX_BUSY) {
        }
    }
}

/* Answers requests, blinking LED 0, until one starts an image or they stop coming. */
static const image_header_t *serve(void)
{
    const image_header_t *image = NULL;
    uint8_t line[PACKET_BYTES(LOADER_REPLY_WORDS)];
    packet_t packet;

    packet.size = 0;
    packet.escaped = false;
    for (uint32_t heard = SOC_SYSTEM->milliseconds;
         image == NULL && SOC_SYSTEM->milliseconds - heard < LOADER_IDLE_MS;) {
        int32_t byte = SOC_SYSTEM->uart_data;
        uint32_t words = byte < 0 ? 0 : packet_receive(&packet, (uint8_t)byte);

        SOC_SYSTEM->leds = SOC_SYSTEM->milliseconds >> 7 & 1;
        if (words > 0) {
            image = loader_serve(&packet, words);
            send(line, packet_encode(&packet, LOADER_REPLY_WORDS, line));
            heard = SOC_SYSTEM->milliseconds;
        }
    }
    SOC_SYSTEM->leds = 0;
    return image;
}

const image_header_t *loader_main(void)
{
    static const uint8_t complaint[] = "loader: no firmware\n";

    board_wake_flash();
    for (bool listen = board_was_knocked();; listen = true) {
        const image_header_t *image = listen ? serve() : NULL;

        if (image != NULL || (image = loader_find_firmware()) != NULL) {
            return image;
        }
        send(complaint, sizeof complaint - 1);
    }
}
