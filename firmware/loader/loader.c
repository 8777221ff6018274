/* An upload goes to RAM, or to the second half of the flash if programs run from the first. The
 * stored image is touched only once the upload has passed its check. */
#include "firmware/loader/loader.h"

#include <stddef.h>

#include "firmware/bsp/soc.h"
#include "firmware/loader/board.h"

static image_limits_t limits_here(void)
{
    uint32_t ram_bytes = board_ram_bytes();
    image_limits_t limits = {SOC_FLASH_BASE, IMAGE_MAX_BYTES, ram_bytes};

    if (!board_runs_in_flash()) {
        limits.address = SOC_RAM_BASE;
        if (ram_bytes <= IMAGE_MAX_BYTES) {
            limits.max_size = ram_bytes - BOARD_LOADER_RAM_BYTES;
        }
    }
    return limits;
}

static loader_status_t check(const uint32_t *image)
{
    image_limits_t limits = limits_here();

    return image_check(image, &limits);
}

static uint32_t size_of(const uint32_t *image)
{
    return ((const image_header_t *)image)->size;
}

static void copy(uint32_t *to, const uint32_t *from, uint32_t bytes)
{
    for (uint32_t i = 0; i < bytes / 4; i++) {
        to[i] = from[i];
    }
}

static const uint32_t *runnable(void)
{
    return board_runs_in_flash() ? board_flash() : board_ram();
}

const image_header_t *loader_find_firmware(void)
{
    const uint32_t *stored = board_flash();

    if (check(stored) == LOADER_OK) {
        if (!board_runs_in_flash()) {
            copy(board_ram(), stored, size_of(stored));
        }
    } else if (board_runs_in_flash() || check(board_ram()) != LOADER_OK) {
        return NULL;
    }
    return (const image_header_t *)runnable();
}

static loader_status_t write_page(const loader_request_t *request)
{
    if (request->argument % LOADER_PAGE_BYTES != 0 || request->argument >= limits_here().max_size) {
        return LOADER_BAD_REQUEST;
    }
    if (board_runs_in_flash()) {
        board_write_page(IMAGE_MAX_BYTES + request->argument, request->page);
    } else {
        copy(board_ram() + request->argument / 4, request->page, LOADER_PAGE_BYTES);
    }
    return LOADER_OK;
}

/* `page` is scratch space: the flash cannot be read while it is being written. */
static loader_status_t store(uint32_t checksum, uint32_t *page)
{
    const uint32_t *upload =
        board_runs_in_flash() ? board_flash() + IMAGE_MAX_BYTES / 4 : board_ram();
    loader_status_t status = check(upload);

    if (status != LOADER_OK) {
        return status;
    }
    uint32_t size = size_of(upload);
    if (upload[size / 4 - 1] != checksum) {
        return LOADER_BAD_CHECKSUM;
    }
    for (uint32_t offset = 0; offset < size; offset += LOADER_PAGE_BYTES) {
        copy(page, upload + offset / 4, LOADER_PAGE_BYTES);
        board_write_page(offset, page);
    }
    /* A write-protected flash still holds a sound image, but not this one. */
    for (uint32_t i = 0; i < size / 4; i++) {
        if (board_flash()[i] != upload[i]) {
            return LOADER_FLASH_FAILED;
        }
    }
    return LOADER_OK;
}

static loader_status_t erase(uint32_t *page)
{
    page[0] = 0;
    board_write_page(0, page);
    return board_flash()[0] == IMAGE_MAGIC ? LOADER_FLASH_FAILED : LOADER_OK;
}

const image_header_t *loader_serve(packet_t *packet, uint32_t words)
{
    loader_request_t *request = &packet->request;
    const uint32_t *start = NULL;
    loader_status_t status = LOADER_BAD_REQUEST;

    if (words == LOADER_REQUEST_WORDS && request->command == LOADER_WRITE) {
        status = write_page(request);
    } else if (words != LOADER_SHORT_REQUEST_WORDS) {
        status = LOADER_BAD_REQUEST;
    } else if (request->command == LOADER_HELLO) {
        status = LOADER_OK;
    } else if (request->command == LOADER_STORE) {
        status = store(request->argument, request->page);
    } else if (request->command == LOADER_ERASE) {
        status = erase(request->page);
    } else if (request->command == LOADER_RUN) {
        status = check(runnable());
        start = status == LOADER_OK ? runnable() : NULL;
    }
    packet->reply.version = LOADER_VERSION;
    packet->reply.status = status;
    packet->reply.limits = limits_here();
    return (const image_header_t *)start;
}
