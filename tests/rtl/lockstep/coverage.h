// What the traffic has to reach for the comparison to mean something.
#ifndef TESTS_RTL_LOCKSTEP_COVERAGE_H
#define TESTS_RTL_LOCKSTEP_COVERAGE_H

#include "sim/native/native_engine.h"
#include "tests/rtl/lockstep/outputs.h"

// Call after each clock, with that clock's outputs.
void coverage_sample(const struct native_engine *engine, const uint32_t outputs[OUTPUT_COUNT]);

// Prints each thing that was never reached, and returns how many they are.
unsigned coverage_report_gaps(void);

#endif
