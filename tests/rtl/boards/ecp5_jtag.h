/* An ECP5's JTAG port, as far as a programmer needs it to reach the flash behind it. */
#ifndef TESTS_RTL_BOARDS_ECP5_JTAG_H
#define TESTS_RTL_BOARDS_ECP5_JTAG_H

#include "tests/rtl/boards/spi_flash.h"

/* A bitstream with this text in it locks the first 2 MB when it starts, as the ULX3S's does. */
#define ECP5_BOOTLOADER_MARK "DFU bootloader"

/* Start from all zero, then set the first two. The caller may add to the time. */
struct ecp5_jtag {
    struct spi_flash flash;
    uint32_t idcode;
    int64_t time_ns;
    bool running; /* a bitstream from the flash has started */

    uint8_t state, instruction;
    uint32_t shifter;
    bool configuring, bridged;
};

/* Gives one clock, and returns the TDO that was there before its rising edge. */
bool ecp5_jtag_clock(struct ecp5_jtag *jtag, bool tms, bool tdi);

#endif
