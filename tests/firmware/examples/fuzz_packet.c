/* After any junk the next packet arrives whole, and any text in it can be laid out. */
#include <stdlib.h>
#include <string.h>

#include "firmware/examples/uart-display/layout.h"
#include "glcd_fonts.h"
#include "glcd_packet.h"
#include "tests/fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    glcd_packet_receiver_t receiver = {0};
    glcd_packet_t got = {0};
    for (size_t i = 0; i < size; i++) {
        glcd_packet_receive(&receiver, data[i], &got);
    }
    uint8_t wire[GLCD_PACKET_MAX_ON_WIRE];
    glcd_packet_t sent = {GLCD_PACKET_VERSION, GLCD_PACKET_TEXT, .data = data,
                          .size = size % (GLCD_PACKET_MAX_DATA + 1)};
    const size_t length = glcd_packet_encode(&sent, wire);
    glcd_packet_state_t state = GLCD_PACKET_INCOMPLETE;
    for (size_t i = 0; i < length; i++) {
        state = glcd_packet_receive(&receiver, wire[i], &got);
    }
    if (state != GLCD_PACKET_RECEIVED || got.size != sent.size ||
        memcmp(got.data, data, got.size) != 0) {
        abort();
    }
    uint8_t pixels[13 * 32] = {0};
    glcd_gfx_t gfx;
    glcd_gfx_init(&gfx, &(glcd_frame_t){pixels, 100, 32, 13});
    layout_text(&gfx, &glcd_font_sans_11, (const char *)got.data);
    return 0;
}
