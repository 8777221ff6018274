/* Any bytes on the line, and any sound packets among them, leave the loader working: it starts only
 * checked images, and an ordinary upload then succeeds. */
#include <assert.h>
#include <string.h>

#include "firmware/loader/checksum.h"
#include "tests/firmware/loader/fake_board.h"
#include "tests/fuzz/fuzz.h"

enum {
    IMAGE_BYTES = 300,
    MAX_PACKETS = 16, /* each may have a whole flash image checked */
};

static void assert_sound(const image_header_t *image)
{
    assert(image == NULL ||
           (image->entry < image->size && checksum_ends((const uint32_t *)image, image->size / 4)));
}

static void feed(packet_t *packet, const uint8_t *line, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        uint32_t words = packet_receive(packet, line[i]);

        if (words > 0) {
            assert_sound(loader_serve(packet, words));
        }
    }
}

/* The first byte picks the kind of board. Then come pieces: a byte with the length in words and, in
 * its top bit, whether to frame the piece with a right checksum, which a fuzzer would never find.
 */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    uint32_t image[IMAGE_BYTES / 4];
    packet_t packet = {0};

    fake_board_create(size > 0 && data[0] & 1);
    fake_image(image, IMAGE_BYTES, 1);
    fake_upload(image, IMAGE_BYTES);
    for (size_t at = 1, pieces = 0; at < size && pieces < MAX_PACKETS; pieces++) {
        uint8_t kind = data[at++];
        uint32_t words = kind & 0x80 ? (kind & 0x7Fu) % (LOADER_REQUEST_WORDS + 1) : kind;
        size_t bytes = words * 4 < size - at ? words * 4 : size - at;

        if (kind & 0x80) {
            uint8_t line[PACKET_BYTES(LOADER_REQUEST_WORDS)];
            packet_t framed = {0};

            memcpy(framed.bytes, data + at, bytes);
            feed(&packet, line, packet_encode(&framed, words, line));
        } else {
            feed(&packet, data + at, bytes);
        }
        at += bytes;
    }
    assert_sound(loader_find_firmware());

    loader_request_t store = {.command = LOADER_STORE, .argument = image[IMAGE_BYTES / 4 - 1]};
    bool stored = fake_upload(image, IMAGE_BYTES) && fake_ask(store, NULL) == LOADER_OK;
    fake_board_power_cycle();
    const image_header_t *found = loader_find_firmware();
    assert(stored && found != NULL && memcmp(found, image, IMAGE_BYTES) == 0);
    return 0;
}
