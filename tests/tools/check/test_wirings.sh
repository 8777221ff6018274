#!/usr/bin/env bash
# Wirings that only the traffic shows, and SED1520 modules with one E.
. tests/tools/check/lib.sh
SHOWS_HI='.text[0] == "Hi              "'

printer_names() {
    wave serial "$HELLO"
    sed -i 's/lcd_e/LCD_PINS_D4/; s/lcd_rw/LCD_PINS_ENABLE/; s/lcd_rs/LCD_PINS_RS/' "$VCD"
    sed "s/^.upscope/$(printf "\$var wire 1 %s LCD_PINS_D%s \$end " 5 5 6 6 7 7)&/" "$VCD" >"$TMP/all.vcd"
    for arguments in "$VCD" "$VCD --bus serial" "$TMP/all.vcd"; do
        # shellcheck disable=SC2086
        judges 0 $arguments
        reports "$SHOWS_HI and .capture.pins.SCLK == \"top.LCD_PINS_D4\" and .notes == []"
    done
    wave 4bit "$TO_4BIT"
    refuses 'no channel for DB5, DB6, DB7' <(as_csv | cut -d, -f1-3,8)
}
check "a 3D printer's D4, EN and RS are the serial bus" printer_names

# The capture with DB7..4, or with all of DB, as one column of hexadecimal.
as_column() {
    as_csv | awk -F, -v "bits=$1" 'NR == 1 { print "Time [s],E,RS,DB"; next }
        { n = 0; for (i = 0; i < bits; i++) n = 2 * n + $(5 + i); printf "%s,%s,%s,0x%X\n", $1, $2, $3, n }'
}

narrow_column() {
    wave 4bit "$TO_4BIT"
    judges 0 <(as_column 4)
    reports "$SHOWS_HI and .bus == \"4bit\""
    judges 0 <(as_column 4) --bus 4bit
    reports "$SHOWS_HI"
    judges 0 <(as_column 8)
    reports "$SHOWS_HI and .bus == \"4bit\""
    wave 8bit 'c0C c06'
    judges 0 <(as_column 8)
    reports '.bus == "8bit" and .writes == 2'
}
check "a column of nibbles is a 4-bit bus" narrow_column

one_enable() {
    local start='cAF cC0 cB8 c00' panel=(--panel sed1520-122x32)
    local words="1a 1b w1000 0a 0b $start w1000 1b d01 w1000 1a 0b d01 d01 w1000 1b"
    wave 8bit "$words" -v 'pins=e rs rw db cs1 cs2'
    judges 0 "$VCD" "${panel[@]}" --screenshot "$TMP/glass.pbm"
    reports '.notes == [] and .warnings == {} and .capture.pins.CS2 == "top.lcd_cs2"'
    # Column 0 on the left, and columns 61 and 62 on the right.
    cmp "$TMP/glass.pbm" <(printf 'P4\n122 32\n\x80\0\0\0\0\0\0\x06' && head -c 504 /dev/zero)
    sed -E 's/^0([ab])/x\1/; s/^1([ab])/0\1/; s/^x/1/' "$VCD" >"$TMP/high.vcd"
    judges 0 "$TMP/high.vcd" "${panel[@]}"
    says 'reach neither chip'
    judges 0 "$TMP/high.vcd" "${panel[@]}" --map 'CS1=!lcd_cs1,CS2=!lcd_cs2' --screenshot "$TMP/high.pbm"
    cmp "$TMP/glass.pbm" "$TMP/high.pbm"
    refuses 'no channel for CS2' "$VCD" "${panel[@]}" --map CS2=none
    "$CHECK" "$VCD" >"$TMP/out" || true
    says 'CS1 toggles, but an ST7920 has none'
}
check "CS1 and CS2 choose the half of a SED1520 module" one_enable
