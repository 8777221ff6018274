#!/usr/bin/env bash
# glcd-sim --show and the demo, end to end.
. tests/tools/sim/lib.sh
picture "$TMP/a.pbm" 128 64 1 12
picture "$TMP/b.pbm" 128 64 2 12
picture "$TMP/full.pbm" 128 64 3 1
picture "$TMP/moved.pbm" 128 64 3 1 8

show() { sim --json "$TMP/r.json" --screenshot "$TMP/o.pbm" --show "$@"; }

defaults() {
    exits 0 show "$TMP"/{a,b,b,a}.pbm --vcd "$TMP/p.vcd"
    cmp "$TMP/o.pbm" "$TMP/a.pbm"
    says 'sg12864, 8bit bus, datasheet limits at 2.7 V and 470 kHz'
    json '.violations == {} and .warnings == {} and .clock_hz == 12e6 and .end == "exit"'
    json '[.pictures[].on_glass] == [true, true, true, true]'
    json '.pictures | [.[:-1], .[1:]] | transpose
          | all(.[1].presented_ms - .[0].presented_ms - .[0].ms | . >= 0 and . < 0.02)'
    exits 0 "$BIN/glcd-check" "$TMP/p.vcd" --vdd 3.3 --osc 470 --screenshot "$TMP/again.pbm"
    says "PASS: $(jq .writes "$TMP/r.json") writes"
    cmp "$TMP/again.pbm" "$TMP/a.pbm"
    [ "$(awk '$1 == "$var" { print $5 }' "$TMP/p.vcd" | sort | xargs)" = \
        'lcd_db lcd_e lcd_e2 lcd_psb lcd_rs lcd_rst_n lcd_rw' ]
}
check "each picture reaches the glass in turn, and the VCD tells glcd-check the same" defaults

reads() {
    exits 0 show "$TMP/a.pbm" --clock 4 --pacing busy --bus 4bit --vcd "$TMP/p.vcd"
    grep -Eq '^b1[01]{3}zzzz ' "$TMP/p.vcd"
    exits 0 "$BIN/glcd-check" "$TMP/p.vcd" --bus 4bit --json "$TMP/again.json"
    json ".reads > .writes and .reads == $(jq .reads "$TMP/again.json")"
}
check "the VCD has the panel's answers to reads" reads

# A whole frame is 32 lines of 2 + 32 writes, and they take 72 us each.
figures() {
    exits 0 show "$TMP"/{full,full}.pbm --clock 4 --pacing datasheet --no-heal
    json '[.pictures[].writes] == [1088, 0] and (.pictures[0].ms | . > 78.2 and . < 79.2)'
}
check "the report counts each picture's writes and time" figures

cut_short() {
    exits 0 show "$TMP"/{full,a,full,a,full}.pbm --clock 1 --seconds 0.4
    says "only $(jq '.pictures | length' "$TMP/r.json") of the 5 pictures"
}
check "a run that --seconds cuts short says how many pictures it showed" cut_short

scrolls() {
    exits 0 show "$TMP"/{full,moved}.pbm --clock 2 --no-heal --scroll 8
    json '.pictures[1].writes < 300'
    exits 0 show "$TMP"/{full,moved}.pbm --clock 2 --no-heal --scroll -3
    cmp "$TMP/o.pbm" "$TMP/moved.pbm"
}
check "a right scroll hint saves writes, and a wrong one spoils nothing" scrolls

# Eight new rows in each half are at most 8 lines of 2 + 32 writes, and a move of the origin takes 4 at most.
finds_the_origin() {
    exits 0 show "$TMP"/{full,moved,full}.pbm --clock 2 --no-heal --auto-scroll
    json '[.pictures[1:][].writes] | max <= 8 * 34 + 4'
    cmp "$TMP/o.pbm" "$TMP/full.pbm"
}
check "--auto-scroll saves the same writes with no hint, forwards and backwards" finds_the_origin

tear_free() {
    exits 0 show "$TMP"/{a,b}.pbm --clock 2 --no-heal --tear-free --listing "$TMP/list"
    cmp "$TMP/o.pbm" "$TMP/b.pbm"
    grep -Eiq 'scroll.* 32' "$TMP/list"
}
check "--tear-free flips pages" tear_free

own_limits() {
    exits 0 show "$TMP/full.pbm" --panel fm12864 --bus serial --pacing datasheet --byte-us 16 --no-heal
    json '.timing.busy.limit_ns == 16000 and .pictures[0].ms < 18'
    exits 1 show "$TMP/a.pbm" --clock 2 --pacing datasheet --osc 470
    json '.violations.busy > 1000'
    cmp "$TMP/o.pbm" "$TMP/a.pbm"
    exits 1 show "$TMP/a.pbm" --clock 2 --pacing fast --limits datasheet
}
check "limits follow a custom pace, and options override them" own_limits

fitted() {
    picture "$TMP/small.pbm" 64 32 1 4
    exits 0 sim --clock 1 --show="$TMP/small.pbm" "$TMP/a.pbm" --json "$TMP/r.json"
    says 'note: .*small.pbm: .*64x32'
    json '.pictures | length == 2'
}
check "a picture of another size is fitted, with a note" fitted

converted() {
    local options=(--dither ordered --threshold 100 --invert --fit stretch)
    echo 'P2 2 1 255 96 192' >"$TMP/grey.pgm"
    exits 0 show "$TMP/grey.pgm" --clock 1 "${options[@]}"
    "$BIN/glcd-asset" bitmap "$TMP/grey.pgm" --size 128x64 -o "$TMP/asset.pbm" "${options[@]}"
    cmp "$TMP/o.pbm" "$TMP/asset.pbm"
}
check "the picture options give what they give in glcd-asset" converted

demo() {
    exits 0 sim --clock 2 --seconds 0.5 --screenshot "$TMP/o.png" --gif "$TMP/o.gif" \
        --svg "$TMP/o.svg"
    says '^glcd-engine demo$'
    says '█'
    says 'e_pulse +160 ns +[0-9.]+ [nu]s +[0-9.]+ [nu]s +ok'
    grep -aq PNG <(head -c 4 "$TMP/o.png")
    grep -aq GIF89a <(head -c 6 "$TMP/o.gif")
    grep -q e_pulse "$TMP/o.svg"
}
check "with nothing named it runs the demo, and prints the UART, the glass and the rules" demo

traces() {
    exits 0 show "$TMP/a.pbm" --clock 1 --seconds 0.2 --vcd "$TMP/plain.vcd"
    exits 0 show "$TMP/a.pbm" --clock 1 --seconds 0.2 --vcd "$TMP/traced.vcd" \
        --fst "$TMP/all.fst" --fst-from 0.1995
    json '.writes > 100'
    cmp "$TMP/plain.vcd" "$TMP/traced.vcd"
    fst2vcd "$TMP/all.fst" >"$TMP/all.vcd"
    [ "$(grep -m 1 '^#' "$TMP/all.vcd")" = '#199499500000' ]
    awk '$1 == "$scope" { path = path $3 "." }
         $1 == "$upscope" { sub(/[^.]*\.$/, "", path) }
         $1 == "$var" { print path $5 ($6 == "$end" ? "" : $6) }' "$TMP/all.vcd" >"$TMP/signals"
    grep '^TOP' "$TMP/all.gtkw" >"$TMP/wanted"
    exits 1 grep -vFxf "$TMP/signals" "$TMP/wanted"
}
check "--fst changes no pin, and has every signal that its layout names" traces
