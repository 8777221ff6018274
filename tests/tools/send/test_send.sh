#!/usr/bin/env bash
# glcd-send to the uart-display example, through a simulator's pseudo-terminal.
. tests/tools/send/lib.sh

picture_after_junk() {
    start "${on_soc[@]}"
    send --text '中文'
    printf 'junk\xc0\x01P cut off\xdb' >"$port"
    send --picture "$SCREENS/dashboard-128x64.pbm"
    never_says note
    stop
    shows dashboard-128x64
}
check 'a picture replaces text, after junk on the line' picture_after_junk

wrapped_text() {
    start "${on_soc[@]}"
    printf 'Größe:\t21 °C\r\n\r\nLines are broken at spaces, or in Donaudampfschifffahrtsgesellschaft.\r\n' |
        iconv -f UTF-8 -t UTF-16 | send --text-file -
    never_says note
    stop
    shows uart-display-128x64
}
check 'text from a UTF-16 file is wrapped' wrapped_text

chinese_text() {
    start "${on_host[@]}" --panel hs12832
    printf 'A中文\n第二行\n第三行' | iconv -f UTF-8 -t GBK >"$TMP/text"
    send --text-file "$TMP/text"
    says 'does not fit on 128x32'
    stop
    grep -q '"A 中文          "' "$TMP/report.json"
    grep -q '"第二行          "' "$TMP/report.json"
}
check 'Chinese goes to the character layer, and a cut is reported' chinese_text

fitted_picture() {
    start "${on_host[@]}" --panel edm10032
    send --picture - --fit stretch --invert <<<'P1 1 2 0 1'
    says 'fitted from 1x2 to 100x32'
    stop
    cmp "$TMP/glass.pbm" <(
        printf 'P4\n100 32\n'
        printf '\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xff\xf0%.0s' {1..16}
        head -c 208 /dev/zero
    )
}
check 'a picture is fitted to the panel that answers' fitted_picture

# Packets as docs/examples.md spells them: a query, one of version 2, and a picture of one byte.
by_the_manual() {
    printf '\xc0\x01Q\x64\xea\xc0\xc0\x02Q\x31\xb9\xc0\xc0\x01P\xff\xeb\xe3\xc0' >"$TMP/packets"
    exits 0 "${on_host[@]}" --uart-in "$TMP/packets" --seconds 0.5 --screenshot "$TMP/glass.pbm"
    says '^ok 64ea 128x64'
    says '^refused 31b9 '
    says '^refused ebe3 '
    shows uart-display-waiting
}
check 'requests that make no sense are refused and change nothing' by_the_manual

other_firmware() {
    start "$BUILD/host/menu" --clock 2
    exits 2 "$BIN/glcd-send" "$port" --text hello --timeout 0.05
    says 'no reply .* tries of 0.05 s.* uart-display'
}
check 'other firmware gives no reply' other_firmware

refusals() {
    exits 2 "$BIN/glcd-send" "$TMP/absent" --text hello
    says 'absent'
    exits 2 "$BIN/glcd-send" "$TMP/absent" --text "$(printf '%1025s' x)"
    says 'limit is 1024'
    exits 2 "$BIN/glcd-send" "$TMP/absent" --text a --picture b
    says 'only one'
    exits 2 "$BIN/glcd-send" "$TMP/absent" --text hello --invert
    says 'note: --invert has no effect without --picture'
    echo precious >"$TMP/file"
    exits 2 "$BIN/glcd-send" "$TMP/file" --text hello
    [ "$(cat "$TMP/file")" = precious ]
}
check 'bad arguments are refused' refusals
