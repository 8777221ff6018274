/* The native engine at its registers, with a record of its strobes. */
#ifndef TESTS_HLS_ENGINE_PROBE_H
#define TESTS_HLS_ENGINE_PROBE_H

#include "hls/engine/include/glcd_regs.h"
#include "lib/parse.h"
#include "sim/native/native_engine.h"
#include "tests/lib/unit.h"

#define MAX_STROBES 4096

/* Times are in clocks. */
struct seen_strobe {
    uint64_t rise, fall;
    uint64_t setup, hold; /* since and until RS, RW or the driven DB changed; hold may be 0 */
    bool e2, rs, rw, driving;
    uint8_t db;
};

struct probe {
    struct native_engine engine;
    struct seen_strobe strobes[MAX_STROBES];
    uint32_t count; /* of all strobes; only the first MAX_STROBES are kept */
    struct engine_out before;
    uint64_t changed_at;
};

extern struct probe probe;

/* A cmocka setup: a 128x64 panel, with every time as short as it can be. */
int probe_start(void **state);
#define probe_test(test) cmocka_unit_test_setup(test, probe_start)

uint32_t get(uint32_t offset);
void set(uint32_t offset, uint32_t value);
void set_times(uint32_t setup, uint32_t pulse, uint32_t hold, uint32_t cycle, uint32_t byte);
void set_entry(uint32_t index, uint32_t entry); /* of the lists */
void queue(uint32_t entry);
void run(uint32_t clocks);

/* Fails if the engine stays busy. */
void run_until_idle(void);

#endif
