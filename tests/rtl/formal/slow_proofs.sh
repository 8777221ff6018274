#!/usr/bin/env bash
# The proofs of docs/architecture.md. A failed one leaves its trace in $BUILD/formal.
. tests/lib.sh

traces=$BUILD/formal
mkdir -p "$traces"

# with_rules TOP PARAMETERS COMMANDS: runs Yosys on the core and its rules.
with_rules() {
    exits 0 yosys -p "
        read_verilog rtl/generated/glcd_engine_core.v
        read_verilog -formal $(echo tests/rtl/formal/*.v)
        proc
        expose $(echo glcd_engine_core/w:{settings,strobe,buffer,bus,outbox,pacer}_\*)
        chparam $2 $1
        hierarchy -check -top $1
        rename -top $1
        proc; flatten
        check -assert
        $3"
}

# solve FAULT SAT_OPTIONS SIGNAL...: asks whether the signals are always one. Logic that they do
# not depend on is removed first.
solve() {
    local fault=$1 options=$2 signal others='engine_rules/o:*'
    shift 2
    for signal; do
        options+=" -prove $signal 1"
        others+=" engine_rules/o:$signal %d"
    done
    with_rules engine_rules "-set FAULT \"$fault\"" "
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

# wait_broken RULE FAULT CONTROL PACE: the same, on the trace of busy_master.v.
wait_broken() {
    with_rules busy_master "-set FAULT \"$2\" -set MODE $3 -set WAITS 32'h$4" 'sim -clock clk -n 200'
    grep -q "Assert .*$1_holds.* failed" "$TMP/out"
}

check 'proved: setup, pulse, hold and cycle times' proved timing_lemma setup pulse hold cycle
check 'proved: no contention, and no read without the opt-in' proved read_lemma contention opt_in
check 'proved: the byte time and the switch time, on every bus' proved pace_lemma byte_time switch_time
check 'proved: every access is acknowledged, and only while it stands' proved bus_lemma acknowledge gated
for rule in setup pulse hold cycle contention opt_in acknowledge gated; do
    check "a planted fault breaks $rule" broken "$rule" "$rule"
done
for bus in '0 8-bit' '1 4-bit' '2 serial'; do
    read -r control name <<<"$bus"
    check "a planted fault breaks byte_time on the $name bus" wait_broken byte_time byte_time "$control" 00010101
    check "a planted fault breaks switch_time on the $name bus" wait_broken switch_time switch_time "$control" 81010001
done
check 'a busy flag that is misread breaks byte_time' wait_broken byte_time busy_flag 12 00010101
check 'a write to the frame can have to wait' broken never_waits none
