#!/usr/bin/env bash
# One application, unchanged, as a host build and on the SoC.
. tests/tools/sim/lib.sh
probe=$BUILD/tests/sim/host/apps/probe

# run MACHINE INPUT OPTIONS...
run() {
    local program=("$probe")
    [ "$1" = host ] || program=(sim --firmware "$probe.elf")
    printf %b "$2" | "${program[@]}" --clock 4 --uart-in - --uart-out "$TMP/uart" \
        --json "$TMP/r.json" "${@:3}"
}

prints() { diff <(printf '%s\n' "$@") "$TMP/uart"; }

bytes() {
    exits 0 run "$1" '\x00\xff\rq' --uart-at 0.05
    prints 'got 00' 'got ff' 'got 0d'
    json '.cycles > 200000'
    exits 1 run "$1" x
    json '.exit_status == 3'
}

around_main() {
    exits 1 run "$1" lx
    prints 'last, and 4000000 Hz before main'
    json '.exit_status == 3'
    exits 0 run "$1" lq
    prints 'last, and 4000000 Hz before main'
}

answers() {
    exits 0 run "$1" f --screenshot "$TMP/last.pbm" --answer "case \$1 in
        frame*) cat >$TMP/seen.pbm && printf z ;;
        got*) printf q ;;
        esac"
    prints 'frame of 128x64 done' 'got 7a'
    cmp "$TMP/seen.pbm" "$TMP/last.pbm"
    exits 1 run "$1" z --answer false
    says 'the command of --answer failed'
}

timer() {
    exits 0 run "$1" tq
    prints 'ticks 5 5 6, allowed 1, tens of ms 4 4'
}

buttons() {
    exits 0 run "$1" bbbq --press up@0.01-0.02 --press down@3e-2-4e-2 --press select@0.05 \
        --press back@0.05
    prints press 'buttons 1' press 'buttons 2' press 'buttons 12'
    json '.cycles > 400000 and .cycles < 440000'
    exits 1 run "$1" b --timeout 0.05
    says 'hang: '
}

overflow() {
    exits 0 run "$1" "o$(printf %0600d 0)"
    prints 'kept 511, lost 1 then 0'
}

frame() {
    exits 0 run "$1" fq --panel hs12832 --bus serial --pacing fast --screenshot "$TMP/$1.pbm"
    prints 'frame of 128x32 done'
    {
        printf 'P4\n128 32\n'
        for y in {0..31}; do
            for x in {0..15}; do
                printf %b "\\x$(printf %02x $((x == y / 8 ? 128 >> y % 8 : 0)))"
            done
        done
    } | cmp - "$TMP/$1.pbm"
}

for machine in host soc; do
    check "$machine: bytes arrive unchanged, and exit() ends the run" bytes $machine
    check "$machine: time, the timer and its mask" timer $machine
    check "$machine: a command answers the UART, and sees the glass" answers $machine
    check "$machine: scripted buttons" buttons $machine
    check "$machine: the UART keeps 511 bytes and reports the rest" overflow $machine
    check "$machine: a frame, with its interrupt" frame $machine
done

check "host: the BSP works before main() and after it" around_main host

sanitizers() {
    exits 1 run host '!' --panel edm10032
    says 'heap-buffer-overflow'
    says 'in main tests/sim/host/apps/probe.c'
}
check "a store past the frame is caught at its line" sanitizers

debugger() {
    printf fq >"$TMP/input"
    exits 0 gdb -nx -batch -ex 'break glcd_present' -ex run -ex 'print lcd->frame.width' \
        -ex backtrace --args "$probe" --clock 1 --panel edm10032 --uart-in "$TMP/input"
    says '= 100$'
    says 'in try_frame'
}
check "gdb stops in the driver, and sees the application" debugger

arguments() {
    exits 0 "$probe" --help
    says 'gdb --args'
    exits 0 "$probe" --version
    exits 2 "$probe" --pacing busy --bus serial
    says '^probe: .*serial bus cannot be read'
    exits 2 "$probe" --fault host-reset
    says 'use glcd-sim'
    exits 2 "$probe" stray
}
check "a host build refuses what glcd-sim refuses" arguments
