#!/usr/bin/env bash
# Seeded random programs in the subset, natively against their Verilog.
# FIRST_SEED and SEEDS choose other programs; `build/tests/hls/c2v/programs/generate SEED` prints one.
. tests/lib.sh
. tests/hls/c2v/compare.sh

random_program_agrees() {
    "$BUILD/tests/hls/c2v/programs/generate" "$1" >"$TMP/random.c"
    agrees "$TMP/random.c"
}

first=${FIRST_SEED:-1}
for ((seed = first; seed < first + ${SEEDS:-20}; seed++)); do
    check "random program $seed" random_program_agrees "$seed"
done
