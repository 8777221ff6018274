#!/usr/bin/env bash
# Every option of glcd-check does something. tests/lib/options.sh explains the lines.
. tests/tools/check/lib.sh
. tests/lib/options.sh
tool() { "$CHECK" "$@"; }

wave 8bit "w50000000 $HELLO dB0 dA1" && cp "$VCD" "$TMP/hi.vcd"
head -c -20 "$VCD" >"$TMP/cut.vcd"
wave 8bit "$HELLO gap=30000 d21 d21 d21" && cp "$VCD" "$TMP/hasty.vcd"
wave 8bit 'd48 d69' && cp "$VCD" "$TMP/late.vcd"
wave 8bit 'w50000000 c30 c0C c34 c36' && cp "$VCD" "$TMP/noise.vcd"
printf 't_us;E;RS;DB\n0;0;1;48\n1,000;3,3;1;48\n2,000;0;1;48\n' >"$TMP/doubtful.csv"
csv=("$TMP/doubtful.csv" --start text)
hi=$TMP/hi.vcd hasty=$TMP/hasty.vcd

option --map RS=low RS=nothing "$hi"
option --start text sideways "$TMP/late.vcd"
option --power-on 49ms soon "$hi"
option --seed 7 -1 "$TMP/noise.vcd" --power-on 0
option --sample-rate 2MHz often "$hi"
option --time-unit 10ns furlong "$hi"
switch --allow-cut-off "$TMP/cut.vcd"
option --radix hex roman "${csv[@]}" --decimal comma
option --decimal comma colon "${csv[@]}" --radix hex
option --threshold 2 high "${csv[@]}" --radix hex --decimal comma
option --quirk no-scroll odd "$hi" --json "$OUT/file"
option --panel hs12832 sg1286 "$hi"
option --bus 4bit spi "$hi"
option --limits fast slow "$hasty" --quiet
option --vdd 3.3 9 "$hi"
option --osc 200 0 "$hi" --quiet
option --rom big5 latin "$hi"
switch --drop-when-busy "$hasty"
option --screenshot "$OUT/a.png" "$OUT/a.jpg" "$hi"
option --colour blue red "$hi" --screenshot "$OUT/a.png"
option --scale 2 17 "$hi" --screenshot "$OUT/a.png"
for file in --gif --json --listing --svg --violation-svg; do
    option $file "$OUT/file" "$NOWHERE" "$hasty"
done
switch --quiet "$hi"
no_option_is_left
