#include "soc.h"

#define IMAGE_ENTRY_OFFSET 16

    .section .text.start, "ax"
    .global _start
_start:
    lui a0, %hi(SOC_SYSTEM_BASE)
    lw a0, SOC_RAM_BYTES_OFFSET(a0)
    lui sp, %hi(SOC_RAM_BASE)
    add sp, sp, a0
    call loader_main
    lw a1, IMAGE_ENTRY_OFFSET(a0)
    add a0, a0, a1
    jr a0
