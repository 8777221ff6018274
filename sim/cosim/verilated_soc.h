/* The Verilated glcd_soc_sim, for C. rtl/soc/glcd_soc_sim.v describes the ports. */
#ifndef SIM_COSIM_VERILATED_SOC_H
#define SIM_COSIM_VERILATED_SOC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "sim/rig/pins.h"

#ifdef __cplusplus
extern "C" {
#endif

#define VERILATED_RAM_BYTES (128u << 10)

struct soc_ports {
    /* Inputs, as the clock edge finds them. */
    uint32_t clock_hz, entry;
    bool reset, uart_rx;
    uint8_t buttons, lcd_db_i;

    /* Outputs, as it leaves them. */
    struct rig_pins lcd;
    bool uart_tx, exited, trapped;
    uint8_t leds, exit_status, trap_cause;
    uint16_t uart_divisor;
    uint32_t pc, trap_pc, trap_value;
};

/* The design is built twice, because being able to trace it slows it down. */
struct verilated_soc {
    void *(*create)(void);
    void (*destroy)(void *soc); /* completes the trace */
    uint32_t *(*ram)(void *soc);
    /* One clock, which rises at `rise_ps`; the clock before it falls at `fall_ps`. */
    void (*tick)(void *soc, struct soc_ports *ports, int64_t fall_ps, int64_t rise_ps);
    /* Writes every signal to an FST file from now on. Null in the build that cannot. */
    void (*trace)(void *soc, const char *path);
};

extern const struct verilated_soc verilated_soc_fast, verilated_soc_traced;

#ifdef __cplusplus
}
#endif

#endif
