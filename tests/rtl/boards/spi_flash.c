#include "tests/rtl/boards/spi_flash.h"

#include <string.h>

enum {
    WRITE_STATUS = 0x01,
    PAGE_PROGRAM = 0x02,
    READ_DATA = 0x03,
    READ_STATUS = 0x05,
    WRITE_ENABLE = 0x06,
    SECTOR_ERASE = 0x20,
    READ_ID = 0x9F,
    RELEASE_POWER_DOWN = 0xAB,
    BLOCK_ERASE = 0xD8,
    ADDRESSED_BITS = 32,
    SECTOR_BYTES = 4096,
    BLOCK_BYTES = 65536,
};

/* A slow part's time to wake, and typical times for the other two. */
enum {
    WAKE_NS = 30000,
    PROGRAM_NS = 700000,
    ERASE_NS = 45000000,
};

/* The limits of READ_DATA's clock, and of the pause between two commands. */
enum {
    CLOCK_NS = 20,
    DESELECT_NS = 50,
};

static void refuse(struct spi_flash *flash, const char *why)
{
    flash->ignoring = true;
    if (flash->misuse == NULL) {
        flash->misuse = why;
    }
}

static void begin(struct spi_flash *flash, int64_t time_ns)
{
    uint8_t command = flash->command = flash->in;

    memset(flash->page, 0xFF, sizeof flash->page);
    if (command == RELEASE_POWER_DOWN) {
        flash->ignoring = time_ns < flash->idle_ns;
    } else if (!flash->awake || time_ns < flash->listens_ns) {
        refuse(flash, "a command while asleep");
    } else if (command != READ_STATUS && time_ns < flash->idle_ns) {
        refuse(flash, "a command while busy");
    } else if (command == PAGE_PROGRAM || command == SECTOR_ERASE || command == BLOCK_ERASE ||
               command == WRITE_STATUS) {
        if (!flash->write_enabled) {
            refuse(flash, "a write that was not enabled");
        }
    } else if (command != READ_DATA && command != READ_STATUS && command != WRITE_ENABLE &&
               command != READ_ID) {
        refuse(flash, "an unknown command");
    }
}

static void take_byte(struct spi_flash *flash, int64_t time_ns)
{
    if (flash->bits == 8) {
        begin(flash, time_ns);
    } else if (flash->bits <= ADDRESSED_BITS) {
        flash->address = (flash->address << 8 | flash->in) % SPI_FLASH_BYTES;
    } else if (flash->command == PAGE_PROGRAM) {
        flash->page[(flash->address + flash->bits / 8 - 5) % sizeof flash->page] = flash->in;
    }
}

static uint8_t next_byte(struct spi_flash *flash, int64_t time_ns)
{
    if (flash->command == READ_STATUS) {
        return (uint8_t)(flash->status |
                         (time_ns < flash->idle_ns ? 3 : flash->write_enabled << 1));
    }
    if (flash->command == READ_ID) {
        return (uint8_t)(flash->bits <= 24 ? flash->jedec_id >> (24 - flash->bits) : 0);
    }
    if (flash->command == READ_DATA && flash->bits >= ADDRESSED_BITS) {
        return flash->bytes[flash->address++ % SPI_FLASH_BYTES];
    }
    return 0xFF;
}

static bool is_protected(const struct spi_flash *flash)
{
    uint32_t level = flash->status >> 2 & 7;

    return level == 7 ||
           (level > 0 && (flash->status & 0x20) && flash->address < 0x20000u << level);
}

static void modify(struct spi_flash *flash, int64_t time_ns)
{
    flash->write_enabled = false;
    if (is_protected(flash)) {
        return;
    }
    if (flash->command != PAGE_PROGRAM) {
        uint32_t size = flash->command == SECTOR_ERASE ? SECTOR_BYTES : BLOCK_BYTES;

        memset(&flash->bytes[flash->address & ~(size - 1)], 0xFF, size);
        flash->idle_ns = time_ns + ERASE_NS;
        return;
    }
    for (uint32_t i = 0; i < sizeof flash->page; i++) {
        uint32_t address = (flash->address & ~0xFFu) + i;

        flash->bytes[address] &= address == flash->worn ? 0xFF : flash->page[i];
    }
    flash->idle_ns = time_ns + PROGRAM_NS;
}

/* A command takes effect only if the chip is deselected at the right bit. */
static void end(struct spi_flash *flash, int64_t time_ns)
{
    if (flash->ignoring || flash->bits == 0 || flash->bits % 8 != 0) {
        return;
    }
    if (flash->command == RELEASE_POWER_DOWN && !flash->awake) {
        flash->awake = true;
        flash->listens_ns = time_ns + WAKE_NS;
    } else if (flash->command == WRITE_ENABLE && flash->bits == 8) {
        flash->write_enabled = true;
    } else if (flash->command == WRITE_STATUS && flash->bits == 16) {
        flash->status = flash->in & 0xFC;
        flash->write_enabled = false;
        flash->idle_ns = time_ns + PROGRAM_NS;
    } else if (((flash->command == SECTOR_ERASE || flash->command == BLOCK_ERASE) &&
                flash->bits == ADDRESSED_BITS) ||
               (flash->command == PAGE_PROGRAM && flash->bits > ADDRESSED_BITS)) {
        modify(flash, time_ns);
    }
}

bool spi_flash_step(struct spi_flash *flash, int64_t time_ns, bool cs_n, bool sck, bool mosi)
{
    if (!cs_n && !flash->selected && time_ns - flash->deselected_ns < DESELECT_NS) {
        refuse(flash, "too short a pause between commands");
    }
    if (cs_n) {
        if (flash->selected) {
            end(flash, time_ns);
            flash->deselected_ns = time_ns;
        }
        flash->bits = 0;
        flash->ignoring = false;
        flash->out = 0xFF;
    } else if (sck && !flash->sck) {
        if (!flash->selected || mosi != flash->mosi) {
            refuse(flash, "no setup time before a clock");
        }
        if (time_ns - flash->clocked_ns < CLOCK_NS) {
            refuse(flash, "too fast a clock");
        }
        flash->clocked_ns = time_ns;
        flash->in = (uint8_t)(flash->in << 1 | mosi);
        if (++flash->bits % 8 == 0 && !flash->ignoring) {
            take_byte(flash, time_ns);
        }
    } else if (!sck && flash->sck) {
        bool fresh = flash->bits > 0 && flash->bits % 8 == 0 && !flash->ignoring;

        flash->out = fresh ? next_byte(flash, time_ns) : (uint8_t)(flash->out << 1 | 1);
    }
    flash->selected = !cs_n;
    flash->sck = sck;
    flash->mosi = mosi;
    return flash->out >> 7;
}
