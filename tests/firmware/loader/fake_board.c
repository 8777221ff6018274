#include "tests/firmware/loader/fake_board.h"

#include <assert.h>
#include <string.h>

#include "firmware/bsp/soc.h"
#include "firmware/loader/checksum.h"

static uint32_t ram[(FAKE_RAM_BYTES - BOARD_LOADER_RAM_BYTES) / 4];
static uint32_t flash[2 * IMAGE_MAX_BYTES / 4];
static uint32_t writes_left;
static bool in_flash;

void fake_board_create(bool runs_in_flash)
{
    in_flash = runs_in_flash;
    memset(flash, 0xFF, sizeof flash);
    fake_board_power_cycle();
}

void fake_board_power_cycle(void)
{
    memset(ram, 0, sizeof ram);
    writes_left = UINT32_MAX;
}

void fake_board_limit_writes(uint32_t pages)
{
    writes_left = pages;
}

uint32_t *board_ram(void)
{
    return ram;
}

uint32_t board_ram_bytes(void)
{
    return FAKE_RAM_BYTES;
}

bool board_runs_in_flash(void)
{
    return in_flash;
}

const uint32_t *board_flash(void)
{
    return flash;
}

void board_write_page(uint32_t offset, const uint32_t *page)
{
    assert(offset % LOADER_PAGE_BYTES == 0 && offset < sizeof flash);
    if (writes_left == 0) {
        return;
    }
    writes_left--;
    if (offset % BOARD_SECTOR_BYTES == 0) {
        memset(&flash[offset / 4], 0xFF, BOARD_SECTOR_BYTES);
    }
    for (uint32_t i = 0; i < LOADER_PAGE_WORDS; i++) {
        flash[offset / 4 + i] &= page[i];
    }
}

void fake_image(uint32_t *image, uint32_t size, uint32_t seed)
{
    const image_header_t header = {
        .magic = IMAGE_MAGIC,
        .version = IMAGE_VERSION,
        .size = size,
        .address = in_flash ? SOC_FLASH_BASE : SOC_RAM_BASE,
        .entry = sizeof header,
        .ram_bytes = FAKE_RAM_BYTES,
    };

    for (uint32_t i = 0; i < size / 4; i++) {
        image[i] = (i + seed) * 2654435761u;
    }
    memcpy(image, &header, sizeof header);
    fake_image_seal(image, size);
}

void fake_image_seal(uint32_t *image, uint32_t size)
{
    image[size / 4 - 1] = checksum_of(image, size / 4 - 1);
}

uint32_t fake_ask(loader_request_t request, const image_header_t **started)
{
    uint32_t words =
        request.command == LOADER_WRITE ? LOADER_REQUEST_WORDS : LOADER_SHORT_REQUEST_WORDS;
    uint8_t line[PACKET_BYTES(LOADER_REQUEST_WORDS)];
    packet_t sent = {.request = request};
    packet_t received = {0};
    uint32_t size = packet_encode(&sent, words, line);

    for (uint32_t i = 0; i < size; i++) {
        uint32_t arrived = packet_receive(&received, line[i]);

        assert(arrived == (i + 1 == size ? words : 0));
    }
    const image_header_t *image = loader_serve(&received, words);
    assert(received.reply.tag == request.tag && (image == NULL || started != NULL));
    if (started != NULL) {
        *started = image;
    }
    return received.reply.status;
}

bool fake_upload(const uint32_t *image, uint32_t size)
{
    for (uint32_t offset = 0; offset < size; offset += LOADER_PAGE_BYTES) {
        loader_request_t request = {.tag = offset, .command = LOADER_WRITE, .argument = offset};

        memcpy(request.page, &image[offset / 4],
               size - offset < LOADER_PAGE_BYTES ? size - offset : LOADER_PAGE_BYTES);
        if (fake_ask(request, NULL) != LOADER_OK) {
            return false;
        }
    }
    return true;
}
