/* What the loader needs of a board. board.c is the hardware; the tests have their own. */
#ifndef FIRMWARE_LOADER_BOARD_H
#define FIRMWARE_LOADER_BOARD_H

#include <stdbool.h>
#include <stdint.h>

/* The loader keeps to this much at the top of RAM, which a program has for its stack. */
#define BOARD_LOADER_RAM_BYTES 1024u
#define BOARD_SECTOR_BYTES     4096u

uint32_t *board_ram(void);
uint32_t board_ram_bytes(void);

/* Whether programs run from flash, for want of RAM. */
bool board_runs_in_flash(void);

/* Whether the host has asked for the loader, as opposed to a power-on. */
bool board_was_knocked(void);

/* Room for two images, from which offsets count. Call board_wake_flash() first. */
const uint32_t *board_flash(void);
void board_wake_flash(void);

/* Programs one page from RAM, after erasing its sector if it is the first page there. */
void board_write_page(uint32_t offset, const uint32_t *page);

#endif
