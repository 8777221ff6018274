#!/usr/bin/env bash
# The listing, the diagrams, and where the files go.
# shellcheck source=tests/tools/check/lib.sh
. tests/tools/check/lib.sh

listing() {
    wave serial 'c30 pulse=150 d41 pulse=1000 c0C'
    judges 1 "$VCD" --listing "$TMP/listing"
    diff - <(cut -c -49 "$TMP/listing") <<'END'
             time  access       byte  meaning
      0.048000 ms  write cmd    0x30  function se
      0.151150 ms  ! violation sclk_high: measure
      0.177450 ms  write data   0x41  write DDRAM
      0.177600 ms  ! violation sclk_high: measure
      0.325600 ms  write cmd    0x0C  display on,
END
    grep -q 'measured 150 ns, required 200 ns (23 times)' "$TMP/listing"
}
check "the listing has each byte, and the findings in order of time" listing

# row_of FILE RULE: the figures that a diagram gives for a rule.
row_of() {
    xmllint --xpath "string(//*[text()='$2']/following-sibling::*[local-name()='text'][1])" "$1"
}

diagrams() {
    wave 8bit "setup=300 pulse=450 hold=25 gap=0 c00 w80000 d41 d42"
    judges 1 "$VCD" --svg "$TMP/t.svg" --violation-svg "$TMP/v.svg"
    [ "$(row_of "$TMP/t.svg" address_setup)" = '300 ns; limit 10 ns; margin 290 ns' ]
    [ "$(row_of "$TMP/t.svg" e_pulse)" = '450 ns; limit 140 ns; margin 310 ns' ]
    [ "$(row_of "$TMP/t.svg" data_setup)" = '750 ns; limit 40 ns; margin 710 ns' ]
    [ "$(row_of "$TMP/t.svg" data_hold)" = '25 ns; limit 20 ns; margin 5 ns' ]
    [ "$(row_of "$TMP/v.svg" e_cycle)" = '775 ns; limit 1.2 us: too short' ]
    wave serial "setup=250 pulse=400 $HELLO"
    judges 0 "$VCD" --svg "$TMP/t.svg" --violation-svg "$TMP/v.svg"
    [ "$(row_of "$TMP/t.svg" sid_setup)" = '250 ns; limit 40 ns; margin 210 ns' ]
    [ "$(row_of "$TMP/t.svg" sclk_cycle)" = '650 ns; limit 400 ns; margin 250 ns' ]
    grep -q '>No violation<' "$TMP/v.svg"
}
check "the diagrams show what was measured against the limits" diagrams

hostile_names() {
    local name=$TMP/$'<script>&"]]>\033[2J\xFF%s.vcd'
    wave 8bit 'pulse=100 c30'
    sed $'s/module top/module \033[2J\xFF"/' "$VCD" >"$name"
    judges 1 "$name" --svg "$TMP/t.svg" --violation-svg "$TMP/v.svg"
    never_says $'\033'
    iconv -f UTF-8 -t UTF-8 "$TMP/report.json" >/dev/null
    for svg in "$TMP/t.svg" "$TMP/v.svg"; do
        [ "$(xmllint --xpath "count(//*[local-name()='script'])" "$svg")" = 0 ]
        grep -qF '<script>&"]]>?[2J?%s.vcd' <(xmllint --xpath 'string(/*)' "$svg")
    done
}
check "no name breaks out of the SVG, the JSON or the terminal" hostile_names

standard_output() {
    wave 8bit "$HELLO"
    "$CHECK" "$VCD" --json - 2>"$TMP/out" | jq -e '.writes == 7'
    says PASS
    "$CHECK" "$VCD" --screenshot /dev/stdout >"$TMP/glass"
    [ "$(wc -c <"$TMP/glass")" -eq 1034 ]
    exits 2 "$CHECK" "$VCD" --json - --listing -
    exits 2 sh -c "'$CHECK' '$VCD' >/dev/full"
    says 'cannot write to standard output'
}
check "a file may go to standard output, and the text then makes way" standard_output

loses_nothing() {
    wave 8bit "$HELLO"
    echo old >"$TMP/old.pbm"
    exits 2 "$CHECK" /dev/null --screenshot "$TMP/old.pbm"
    exits 2 "$CHECK" "$VCD" --screenshot "$TMP/old.pbm" --json /dev/full
    says 'No space left'
    GLCD_UNIFONT=/absent exits 2 "$CHECK" "$VCD" --screenshot "$TMP/old.pbm"
    [ "$(cat "$TMP/old.pbm")" = old ]
    exits 2 "$CHECK" "$VCD" --json "$TMP/./wave.vcd"
    says 'would replace'
    exits 2 "$CHECK" "$VCD" --json "$TMP/twice" --svg "$TMP/twice"
    says 'the same file'
    [ -z "$(find "$TMP" -name '.glcd-*')" ]
}
check "a failed run leaves old files and the capture alone" loses_nothing
