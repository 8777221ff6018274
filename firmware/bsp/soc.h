/* The SoC's address map and system registers, for C and assembly. docs/soc.md explains them. */
#ifndef SOC_H
#define SOC_H

#define SOC_ROM_BASE    0x10000000
#define SOC_FLASH_BASE  0x20000000
#define SOC_BOARD_BASE  0x30000000
#define SOC_RAM_BASE    0x40000000
#define SOC_ENGINE_BASE 0x80000000
#define SOC_SYSTEM_BASE 0xF0000000

/* Bits of the CPU's mie and mstatus. */
#define SOC_IRQ_FAULT   0x008
#define SOC_IRQ_TIMER   0x080
#define SOC_IRQ_ENGINE  0x800
#define SOC_MSTATUS_MIE 0x008

#define SOC_UART_TX_BUSY  0x1
#define SOC_UART_RX_READY 0x2
#define SOC_UART_RX_LOST  0x4

/* DB is the low byte. */
#define SOC_PIN_RS    0x0100u
#define SOC_PIN_RW    0x0200u
#define SOC_PIN_E     0x0400u
#define SOC_PIN_E2    0x0800u
#define SOC_PIN_DRIVE 0x1000u

#define SOC_RAM_BYTES_OFFSET 0x04
#define SOC_FAULT_OFFSET     0x2C

#define SOC_TRAP_STATUS 255

#ifndef __ASSEMBLER__

#include <assert.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    uint32_t clock_hz;
    uint32_t ram_bytes;
    uint32_t cycles;
    uint32_t milliseconds;
    uint32_t timer_period;  /* write only, in cycles; restarts the timer, and 0 stops it */
    uint32_t timer_pending; /* any write clears it */
    int32_t uart_data;      /* reads -1 if nothing has arrived */
    uint32_t uart_status;   /* any write clears SOC_UART_RX_LOST */
    uint32_t uart_divisor;  /* cycles a bit */
    uint32_t buttons;
    uint32_t leds;
    uint32_t fault; /* the first unmapped address; any write clears it and its interrupt */
    int32_t exit;   /* write only; a simulator watches it */
    uint32_t pins;  /* write only, in simulation only: takes the panel's bus from the engine */
} soc_system_t;

static_assert(offsetof(soc_system_t, ram_bytes) == SOC_RAM_BYTES_OFFSET, "as in the hardware");
static_assert(offsetof(soc_system_t, fault) == SOC_FAULT_OFFSET, "as in the hardware");

#define SOC_SYSTEM ((volatile soc_system_t *)SOC_SYSTEM_BASE)

/* Prints the cause, program counter and address of a trap, and exits with SOC_TRAP_STATUS. */
__attribute__((noreturn)) void soc_trap(void);

#ifdef __cplusplus
}
#endif

#endif
#endif
