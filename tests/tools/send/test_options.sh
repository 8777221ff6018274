#!/usr/bin/env bash
# Every option of glcd-send does something. tests/lib/options.sh explains the lines.
. tests/tools/send/lib.sh
. tests/lib/options.sh

# Each run has a display of its own. The result includes its glass, and the line's speed.
tool() {
    local status=0
    start "${on_host[@]}" --clock 1 --panel edm10032 --pacing fast >/dev/null
    "$BIN/glcd-send" "$port" --timeout 60 "$@" || status=$?
    stty -F "$port" speed
    stop
    [ $status -ne 0 ] || cksum <"$TMP/glass.pbm"
    return $status
}

printf 'P7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n\xff\xf0' >"$TMP/icon.pam"
echo 'P2 4 2 255 0 100 160 255 255 160 100 0' >"$TMP/grey.pgm"
printf '\xe1' >"$TMP/latin.txt"
picture=(--picture "$TMP/grey.pgm")

option --text hello "$(printf '%1025s' x)"
option --text-file "$TMP/latin.txt" "$NOWHERE" --encoding latin1
option --encoding cp437 runic --text-file "$TMP/latin.txt" --encoding latin1
option --picture "$TMP/grey.pgm" "$NOWHERE"
option --threshold 200 0 "${picture[@]}"
option --dither ordered fancy "${picture[@]}"
switch --invert "${picture[@]}"
switch --alpha --picture "$TMP/icon.pam"
option --fit stretch snug "${picture[@]}"
option --baud 9600 9601 "${picture[@]}"
tested_in tests/tools/send/test_send.sh --timeout soon
no_option_is_left
