#!/usr/bin/env bash
# Each supported construct, natively against its Verilog.
. tests/lib.sh
. tests/hls/c2v/compare.sh

agrees_and_has_no_latch() {
    agrees "$1"
    yosys -q -p "read_verilog $TMP/step.v; proc; check -assert; select -assert-none t:\$dlatch"
}

notices_a_wrong_translation() {
    translate tests/hls/c2v/constructs/arithmetic.c
    sed -i 's/ - / + /' "$TMP/step.v"
    exits 1 replay tests/hls/c2v/constructs/arithmetic.c
    says mismatch
}

links_files() {
    cat >"$TMP/first.c" <<'END'
#include "tests/hls/c2v/ports.h"
struct state { uint8_t sum; };
extern const uint8_t weights[2];
void finish(struct out *out, uint8_t sum);
static uint8_t helper(uint8_t x) { return x + 1; }
void step(struct state *restrict state, const struct in *restrict in, struct out *restrict out)
{
    finish(out, state->sum += helper(weights[in->flag]));
}
END
    cat >"$TMP/second.c" <<'END'
#include "tests/hls/c2v/ports.h"
const uint8_t weights[2] = {3, WEIGHT};
static uint8_t helper(uint8_t x) { return x ^ 5; }
void finish(struct out *out, uint8_t sum) { *out = (struct out){.y = {helper(sum)}}; }
END
    agrees "$TMP/first.c" "$TMP/second.c" -DWEIGHT=40
}

for source in tests/hls/c2v/constructs/*.c; do
    check "$(basename "$source" .c)" agrees_and_has_no_latch "$source"
done
check 'several files and a macro' links_files
check 'the comparison notices a wrong translation' notices_a_wrong_translation
