OUTPUT_ARCH(riscv)
ENTRY(_start)

MEMORY
{
    rom (rx) : ORIGIN = 0x10000000, LENGTH = 2K
}

SECTIONS
{
    .text : {
        KEEP(*(.text.start))
        *(.text .text.* .rodata .rodata.* .srodata .srodata.*)
    } >rom
    .data : { *(.data .data.* .sdata .sdata.* .bss .bss.* .sbss .sbss.* COMMON) } >rom
    /DISCARD/ : { *(.eh_frame) }
}

ASSERT(SIZEOF(.data) == 0, "the loader must keep its variables on the stack")
