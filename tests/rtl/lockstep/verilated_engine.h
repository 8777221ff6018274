// The engine's Verilog, twice: the generated core alone, and glcd_engine_wb with every feature.
#ifndef TESTS_RTL_LOCKSTEP_VERILATED_ENGINE_H
#define TESTS_RTL_LOCKSTEP_VERILATED_ENGINE_H

#include "hls/engine/engine.h"
#include "tests/rtl/lockstep/outputs.h"

struct verilated_engine;

// As after configuration.
struct verilated_engine *verilated_engine_create(void);
void verilated_engine_destroy(struct verilated_engine *engine);

// Each gives the outputs before the clock edge, and then makes the edge. The wrapper has RAMs of
// its own, so it ignores their data in `in` and writes only WRAPPER_OUTPUTS.
void verilated_core_step(struct verilated_engine *engine, const struct engine_in *in,
                         uint32_t outputs[OUTPUT_COUNT]);
void verilated_wrapper_step(struct verilated_engine *engine, const struct engine_in *in,
                            uint32_t outputs[OUTPUT_COUNT]);

#endif
