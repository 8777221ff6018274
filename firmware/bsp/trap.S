/* Reports a trap on the UART and exits. Every program carries this, and C takes twice the room. */
#include "soc.h"

    .section .text.soc_trap, "ax"
    .global soc_trap
    .type soc_trap, @function
soc_trap:
    lui sp, %hi(__stack)
    csrr s1, mcause
    csrr s2, mepc
    csrr s3, mtval
    bgez s1, 1f
    lui a0, %hi(SOC_SYSTEM_BASE) /* the only interrupt without a handler is the fault */
    lw s3, SOC_FAULT_OFFSET(a0)
1:  la s0, message
    li s4, 0 /* digits left */

next:
    bnez s4, digit
    lbu a0, 0(s0)
    addi s0, s0, 1
    beqz a0, done
    andi a1, a0, 0x80
    beqz a1, put
    li s4, 8
    mv s5, s1
    mv s1, s2
    mv s2, s3
digit:
    addi s4, s4, -1
    srli a0, s5, 28
    slli s5, s5, 4
    sltiu a1, a0, 10
    bnez a1, 2f
    addi a0, a0, 'a' - '0' - 10
2:  addi a0, a0, '0'
put:
    call bsp_uart_put
    j next
done:
    li a0, SOC_TRAP_STATUS
    tail bsp_exit
    .size soc_trap, . - soc_trap

/* Each \200 stands for the next of the three words. */
message:
    .string "\ntrap \200 pc \200 at \200\n"
    .balign 4
