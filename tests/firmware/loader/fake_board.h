/* firmware/loader/board.h over plain memory, sized exactly, so that ASan sees any overrun. */
#ifndef TESTS_FIRMWARE_LOADER_FAKE_BOARD_H
#define TESTS_FIRMWARE_LOADER_FAKE_BOARD_H

#include "firmware/loader/board.h"
#include "firmware/loader/loader.h"

#define FAKE_RAM_BYTES 8192u

/* A new board with blank flash. */
void fake_board_create(bool runs_in_flash);

/* Clears the RAM and keeps the flash. */
void fake_board_power_cycle(void);

/* The flash takes this many more pages, as if it then lost power or were protected. */
void fake_board_limit_writes(uint32_t pages);

/* Makes a sound image of `size` bytes for this board, with contents that depend on `seed`. */
void fake_image(uint32_t *image, uint32_t size, uint32_t seed);

/* Sets the checksum again after a change. */
void fake_image_seal(uint32_t *image, uint32_t size);

/* Sends a request as bytes on the line. Returns the status, and in `*started` what would run. */
uint32_t fake_ask(loader_request_t request, const image_header_t **started);

/* Sends the first `size` bytes of an image, in whole pages. */
bool fake_upload(const uint32_t *image, uint32_t size);

#endif
