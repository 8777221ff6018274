/* The first 4 MB of a 25-series SPI NOR flash, seen from its pins, with a W25Q128's block
 * protection. It starts asleep, as an iCE40 leaves it. */
#ifndef TESTS_RTL_BOARDS_SPI_FLASH_H
#define TESTS_RTL_BOARDS_SPI_FLASH_H

#include <stdbool.h>
#include <stdint.h>

#define SPI_FLASH_BYTES (4u << 20)

/* Start from all zero, then set the first four. */
struct spi_flash {
    uint8_t bytes[SPI_FLASH_BYTES];
    uint8_t status; /* bits 2 to 4 say how much is protected, and bit 5 that it is the start */
    uint32_t jedec_id;
    uint32_t worn;      /* the address of a byte that cannot be programmed */
    const char *misuse; /* the first thing that a real chip would not have obeyed, or null */

    bool awake, write_enabled;
    int64_t listens_ns, idle_ns; /* when it is fully awake, and when an erase or program ends */
    int64_t clocked_ns, deselected_ns;
    bool selected, sck, mosi, ignoring;
    uint8_t command, in, out;
    uint32_t bits, address;
    uint8_t page[256];
};

/* Gives the pins at a time, and returns MISO, which reads high while the chip does not drive it. */
bool spi_flash_step(struct spi_flash *flash, int64_t time_ns, bool cs_n, bool sck, bool mosi);

#endif
