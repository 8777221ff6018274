/* After any junk the next packet arrives whole, and any text in it can be laid out. */
#include <stdlib.h>
#include <string.h>

#include "firmware/examples/uart-display/layout.h"
#include "firmware/examples/uart-display/packet.h"
#include "glcd_fonts.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    packet_receiver_t receiver = {0};
    packet_t got = {0};
    for (size_t i = 0; i < size; i++) {
        packet_receive(&receiver, data[i], &got);
    }
    uint8_t wire[PACKET_MAX_ON_WIRE];
    packet_t sent = {PACKET_VERSION, PACKET_TEXT, .data = data,
                     .size = size % (PACKET_MAX_DATA + 1)};
    const size_t length = packet_encode(&sent, wire);
    packet_state_t state = PACKET_INCOMPLETE;
    for (size_t i = 0; i < length; i++) {
        state = packet_receive(&receiver, wire[i], &got);
    }
    if (state != PACKET_RECEIVED || got.size != sent.size ||
        memcmp(got.data, data, got.size) != 0) {
        abort();
    }
    uint8_t pixels[13 * 32] = {0};
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, 100, 32, 13});
    layout_text(&gfx, &glcd_font_sans_11, (const char *)got.data);
    return 0;
}
