#include "tests/rtl/boards/ecp5_jtag.h"

#include <string.h>

/* The states of IEEE 1149.1. */
enum {
    RESET,
    IDLE,
    SELECT_DR,
    CAPTURE_DR,
    SHIFT_DR,
    EXIT1_DR,
    PAUSE_DR,
    EXIT2_DR,
    UPDATE_DR,
    SELECT_IR,
    CAPTURE_IR,
    SHIFT_IR,
    EXIT1_IR,
    PAUSE_IR,
    EXIT2_IR,
    UPDATE_IR,
};

/* With TMS low, and high. */
static const uint8_t next_state[][2] = {
    [RESET] = {IDLE, RESET},
    [IDLE] = {IDLE, SELECT_DR},
    [SELECT_DR] = {CAPTURE_DR, SELECT_IR},
    [CAPTURE_DR] = {SHIFT_DR, EXIT1_DR},
    [SHIFT_DR] = {SHIFT_DR, EXIT1_DR},
    [EXIT1_DR] = {PAUSE_DR, UPDATE_DR},
    [PAUSE_DR] = {PAUSE_DR, EXIT2_DR},
    [EXIT2_DR] = {SHIFT_DR, UPDATE_DR},
    [UPDATE_DR] = {IDLE, SELECT_DR},
    [SELECT_IR] = {CAPTURE_IR, RESET},
    [CAPTURE_IR] = {SHIFT_IR, EXIT1_IR},
    [SHIFT_IR] = {SHIFT_IR, EXIT1_IR},
    [EXIT1_IR] = {PAUSE_IR, UPDATE_IR},
    [PAUSE_IR] = {PAUSE_IR, EXIT2_IR},
    [EXIT2_IR] = {SHIFT_IR, UPDATE_IR},
    [UPDATE_IR] = {IDLE, SELECT_DR},
};

enum {
    ISC_ERASE = 0x0E,
    ISC_DISABLE = 0x26,
    LSC_PROG_SPI = 0x3A,
    LSC_READ_STATUS = 0x3C,
    LSC_REFRESH = 0x79,
    ISC_ENABLE = 0xC6,
    READ_ID = 0xE0,

    STATUS_DONE = 1 << 8,
    STATUS_ISC_ENABLED = 1 << 9,
    SPI_KEY = 0x68FE, /* after LSC_PROG_SPI, joins the data register to the flash */
    LOCK_FIRST_2_MB = 0x30,
    HALF_CLOCK_NS = 100,
};

static bool begins_with(const struct spi_flash *flash, const char *text)
{
    for (size_t at = 0; at < 256; at++) {
        if (memcmp(flash->bytes + at, text, strlen(text)) == 0) {
            return true;
        }
    }
    return false;
}

/* A preamble is taken for a whole bitstream. */
static void configure_from_flash(struct ecp5_jtag *jtag)
{
    jtag->running = begins_with(&jtag->flash, "\xFF\xFF\xBD\xB3");
    if (jtag->running && begins_with(&jtag->flash, ECP5_BOOTLOADER_MARK)) {
        jtag->flash.status = LOCK_FIRST_2_MB;
    }
}

static void execute(struct ecp5_jtag *jtag, uint8_t instruction)
{
    jtag->instruction = instruction;
    jtag->bridged = false;
    if (instruction == ISC_ENABLE || instruction == ISC_DISABLE) {
        jtag->configuring = instruction == ISC_ENABLE;
    } else if (instruction == ISC_ERASE && jtag->configuring) {
        jtag->running = false;
    } else if (instruction == LSC_REFRESH) {
        configure_from_flash(jtag);
    }
}

static uint32_t data_register(const struct ecp5_jtag *jtag)
{
    if (jtag->instruction == LSC_READ_STATUS) {
        return (jtag->running ? STATUS_DONE : 0) | (jtag->configuring ? STATUS_ISC_ENABLED : 0);
    }
    return jtag->instruction == READ_ID ? jtag->idcode : 0;
}

/* The flash is selected for as long as data is shifted. */
static bool clock_flash(struct ecp5_jtag *jtag, bool selected, bool mosi)
{
    bool miso =
        spi_flash_step(&jtag->flash, jtag->time_ns += HALF_CLOCK_NS, !selected, false, mosi);

    spi_flash_step(&jtag->flash, jtag->time_ns += HALF_CLOCK_NS, !selected, true, mosi);
    return miso;
}

bool ecp5_jtag_clock(struct ecp5_jtag *jtag, bool tms, bool tdi)
{
    bool to_flash = jtag->bridged && jtag->state == SHIFT_DR;
    bool miso = clock_flash(jtag, to_flash, tdi);
    bool tdo = to_flash ? miso : jtag->shifter & 1;

    if (jtag->state == RESET) {
        execute(jtag, READ_ID);
    } else if (jtag->state == CAPTURE_DR) {
        jtag->shifter = data_register(jtag);
    } else if (jtag->state == SHIFT_DR || jtag->state == SHIFT_IR) {
        jtag->shifter = jtag->shifter >> 1 | (uint32_t)tdi << 31;
    } else if (jtag->state == UPDATE_IR) {
        execute(jtag, (uint8_t)(jtag->shifter >> 24));
    } else if (jtag->state == UPDATE_DR && jtag->instruction == LSC_PROG_SPI) {
        jtag->bridged |= jtag->shifter >> 16 == SPI_KEY && !jtag->running;
    }
    jtag->state = next_state[jtag->state][tms];
    return tdo;
}
