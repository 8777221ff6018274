#!/usr/bin/env bash
# Panel x bus x pacing x oscillator x clock in co-simulation: two pictures, no violation, no warning.
# With no argument it runs a subset that has every panel, and each pacing on each bus.
#   timed  everything at 12 MHz, for each panel that has times of its own
#   all    everything, at 12, 25 and 50 MHz
. tests/tools/sim/lib.sh

TIMED_PANELS='sg12864 fm12864 smg12864zk edm10032 sed1520-122x32'
OTHER_PANELS="hs12832 $(echo st7920-{128x64,{128,144,160,192,256}x32})"

size_of() {
    case $1 in
    *x*) echo "${1#*-}" | tr x ' ' ;;
    hs12832) echo 128 32 ;;
    edm10032) echo 100 32 ;;
    *) echo 128 64 ;;
    esac
}

one_case() {
    local width height
    read -r width height < <(size_of "$1")
    picture "$TMP/a.pbm" "$width" "$height" 1 60
    picture "$TMP/b.pbm" "$width" "$height" 2 60
    exits 0 sim --panel "$1" --bus "$2" --pacing "$3" --osc "$4" --clock "$5" \
        --show "$TMP"/{a,b}.pbm --screenshot "$TMP/o.pbm" --json "$TMP/r.json"
    cmp "$TMP/o.pbm" "$TMP/b.pbm"
    json ".violations == {} and .warnings == {} and (.reads > 0) == (\"$3\" == \"busy\")"
}

# cases CLOCK PANELS...: every combination that can work.
cases() {
    local panel bus pace
    for panel in "${@:2}"; do
        for bus in 8bit 4bit serial; do
            for pace in 'safe 470' 'safe 600' 'datasheet 540' 'fast 540' 'busy 470' 'busy 600'; do
                case "$panel $bus $pace" in
                *serial\ busy* | *ed[m1]*\ 4bit* | *ed[m1]*\ serial*) ;;
                *) echo "$panel $bus $pace $1" ;;
                esac
            done
        done
    done
}

# shellcheck disable=SC2086 # the lists are split into words
chosen_cases() {
    case $1 in
    timed) cases 12 $TIMED_PANELS ;;
    all) for clock in 50 25 12; do cases $clock $TIMED_PANELS $OTHER_PANELS; done ;;
    *)
        cat <<END
sg12864 8bit fast 540 50
fm12864 4bit busy 600 12
smg12864zk 4bit safe 470 12
hs12832 serial fast 540 25
edm10032 8bit busy 470 25
sed1520-122x32 8bit datasheet 540 12
st7920-128x64 serial safe 600 12
st7920-128x32 4bit datasheet 540 12
st7920-144x32 8bit busy 470 12
st7920-160x32 serial datasheet 540 12
st7920-192x32 4bit fast 540 12
st7920-256x32 8bit safe 470 12
END
        ;;
    esac
}

if [ "${1:-}" = --one ]; then
    check "$2 $3 $4 at $5 kHz and $6 MHz" one_case "${@:2}"
else
    chosen_cases "${1:-subset}" | xargs -L 1 -P "${JOBS:-2}" "$0" --one
fi
