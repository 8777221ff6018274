#!/usr/bin/env bash
# The proofs of docs/proofs.md. A failed one leaves its trace in $BUILD/formal.
. tests/lib.sh

traces=$BUILD/formal
mkdir -p "$traces"

# solve FAULT SAT_OPTIONS SIGNAL...: asks whether the signals are always one. Logic that they do
# not depend on is removed first.
solve() {
    local fault=$1 options=$2 signal others='engine_rules/o:*'
    shift 2
    for signal; do
        options+=" -prove $signal 1"
        others+=" engine_rules/o:$signal %d"
    done
    exits 0 yosys -p "
        read_verilog rtl/generated/glcd_engine_core.v $(echo tests/rtl/formal/*.v)
        proc
        expose glcd_engine_core/w:settings_* glcd_engine_core/w:strobe_* glcd_engine_core/w:buffer_*
        chparam -set FAULT \"$fault\" engine_rules
        hierarchy -check -top engine_rules
        rename -top engine_rules
        proc; flatten
        check -assert
        delete -output $others
        opt -nosdff -nodffe -keepdc -purge
        sat $options -show-public -dump_vcd $traces/$1-$fault.vcd"
}

# proved LEMMA RULE...
proved() {
    solve none '-tempinduct -maxsteps 4' "${@:2}" "$1"
    grep -q 'Induction step proven: SUCCESS' "$TMP/out" && return
    echo "not proved; see $traces/$2-none.vcd"
    return 1
}

# broken RULE FAULT: there is a trace from power-on that breaks the rule.
broken() {
    solve "$2" '-tempinduct-baseonly -maxsteps 30' "$1"
    grep -q 'model found for base case: FAIL' "$TMP/out"
}

check 'proved: setup, pulse, hold and cycle times' proved timing_lemma setup pulse hold cycle
check 'proved: no contention, and no read without the opt-in' proved read_lemma contention opt_in
check 'proved: every access is acknowledged' proved bus_lemma acknowledge
for rule in setup pulse hold cycle contention opt_in acknowledge; do
    check "a planted fault breaks $rule" broken "$rule" "$rule"
done
check 'a write to the frame can have to wait' broken never_waits none
