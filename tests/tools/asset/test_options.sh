#!/usr/bin/env bash
# Every option of glcd-asset does something. tests/lib/options.sh explains the lines.
. tests/lib.sh
. tests/lib/options.sh
tool() { "$BIN/glcd-asset" "$@"; }

echo 'P2 4 2 255 0 100 160 255 255 160 100 0' >"$TMP/grey.pgm"
printf '\xe9' >"$TMP/latin.txt"
echo xyz >"$TMP/xyz.txt"
printf 'P7\nWIDTH 1\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nENDHDR\n\xff\xf0' >"$TMP/icon.pam"
bitmap=(bitmap "$TMP/grey.pgm" --size 16x16)
font=(font /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf --chars a)

option --output "$OUT/a.c" "$NOWHERE" "${bitmap[@]}"
option --name logo 1x "${bitmap[@]}"
option --size 8x8 8 "${bitmap[@]}"
option --threshold 200 0 "${bitmap[@]}"
option --dither ordered fancy "${bitmap[@]}"
switch --invert "${bitmap[@]}"
option --fit stretch snug "${bitmap[@]}"
switch --alpha bitmap "$TMP/icon.pam"
option --text-file "$TMP/xyz.txt" "$NOWHERE" "${font[@]}"
option --chars b $'\xff' "${font[@]}"
option --range 30-39 39-30 "${font[@]}"
option --encoding cp1251 runic "${font[@]}" --text-file "$TMP/latin.txt" --encoding latin1
option --font-encoding IBM037 runic font tests/tools/asset/fonts/tiny.bdf
switch --trim "${font[@]}"
no_option_is_left
