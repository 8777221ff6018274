#!/usr/bin/env bash
# glcd-asset, under the sanitizers: its output is compiled and drawn with the real library.
. tests/lib.sh
. tests/tools/asset/lib.sh
printf 'P1 10 2 1000000011 0110000001' >"$TMP/dots.pbm"

bitmaps() {
    draws '#.......## .##......#' '' bitmap "$TMP/dots.pbm"
    never_says note
    draws '.## ..# ###' '' bitmap - --size 3x3 --fit center --invert <<<'P1 3 2 100 110'
    says 'note: .*fitted from 3x2 to 3x3'
    "$asset" bitmap "$TMP/dots.pbm" -o "$TMP/preview.pbm"
    cmp "$TMP/preview.pbm" <(printf 'P4\n10 2\n\x80\xc0\x60\x40')
}
check 'a bitmap is drawn as it was read' bitmaps

shape_from_alpha() {
    local format
    printf 'P7\nWIDTH 3\nHEIGHT 1\nDEPTH 2\nMAXVAL 255\nTUPLTYPE GRAYSCALE_ALPHA\nENDHDR\n\xff\xff\xff\0\xff\xc0' \
        >"$TMP/icon.pam"
    pamtopng "$TMP/icon.pam" >"$TMP/icon.png"
    pamtogif -quiet "$TMP/icon.pam" >"$TMP/icon.gif"
    for format in pam png gif; do
        exits 0 "$asset" bitmap "$TMP/icon.$format"
        says 'note: .*came out blank: --alpha'
        draws '#.#' '' bitmap "$TMP/icon.$format" --alpha
        never_says note
    done
    refuses 'no transparency' bitmap "$TMP/dots.pbm" --alpha
    exits 0 "$asset" bitmap - <<<'P1 2 1 00'
    says 'note: .*is blank'
}
check 'a white icon is noted as blank, and --alpha gives its shape' shape_from_alpha

bitmap_fonts() {
    draws "$tiny_rows" 'Lj中x' font "$bdf" --range all
    bdftopcf "$bdf" | gzip >"$TMP/tiny.pcf.gz"
    draws "$tiny_rows" 'Lj中x' font "$TMP/tiny.pcf.gz" --chars 'Lj中'
    sed 's/$/\r/' "$bdf" | iconv -t UTF-16 >"$TMP/windows.bdf"
    draws "$tiny_rows" 'Lj中x' font "$TMP/windows.bdf" --range 4C-6A,U+4E2D
    draws '#.. #.. ##.' L font "$bdf" --chars L --trim
}
check 'BDF and PCF keep their shapes, bearings and baseline' bitmap_fonts

legacy_encoding() {
    sed 's/ISO10646/GB2312.1980/; s/ENCODING "1"/ENCODING "0"/; s/20013/22096/' "$bdf" >"$TMP/gb.bdf"
    draws '.#.. ###. ###. .#..' 中 font "$TMP/gb.bdf" --chars 中
}
check 'a font indexed by GB2312 is looked up by Unicode' legacy_encoding

check 'a font sheet' draws '#.....#.. .#...###. ......#..' '# 中' font "$sheet" --range all

outline_font() {
    "$asset" font "$ttf" --size 14 --chars HΩ --trim --name font -o "$TMP/asset.c"
    compile "$TMP/asset.c" "$BUILD/tests/tools/asset/show.a" -o "$TMP/show"
    # Two stems and a bar; DejaVu's capitals are 0.73 em high.
    exits 0 "$TMP/show" H
    says '^(\.*#\.+#\.+ ){4}\.*#+\.+( \.*#\.+#\.+){5}$'
    [ "$("$TMP/show" Ω)" != "$("$TMP/show" '?')" ]
    [ "$("$TMP/show" A)" = "$("$TMP/show" '?')" ]
}
check 'TrueType is scaled and cut to the text' outline_font

wide_strip() {
    local row code
    row=$(printf '#%.0s' {1..250})
    {
        printf 'glcd-font 1\nascent 1\nspacing 0\n'
        for code in {4096..4400}; do printf '\nU+%X\n%s\n' "$code" "$row"; done
        printf '\nU+1131\n#.##\n'
    } >"$TMP/wide.txt"
    draws '#.##' $'\xe1\x84\xb1' font "$TMP/wide.txt" --range all
}
check 'a glyph beyond column 65536 of the strip' wide_strip

text_encodings() {
    "$asset" font "$bdf" --chars L中 >"$TMP/expected.c"
    for encoding in UTF-8 UTF-16 UTF-16BE GBK; do
        printf 'L中\r\n\tLL\r\n' | iconv -f UTF-8 -t "$encoding" >"$TMP/text"
        "$asset" font "$bdf" --text-file "$TMP/text" 2>"$TMP/out" | cmp - "$TMP/expected.c"
    done
    says 'note: .*read as GBK'
    printf '\xef\xbb\xbfL中' | "$asset" font "$bdf" --text-file - 2>&1 | cmp - "$TMP/expected.c"
    printf 'L中' | iconv -f UTF-8 -t BIG5 | "$asset" font "$bdf" --text-file - --encoding BIG5 |
        cmp - "$TMP/expected.c"
    exits 0 "$asset" font "$bdf" --chars L文é
    says 'lacks 2 .* U\+00E9 U\+6587'
}
check 'text in any encoding picks the same characters' text_encodings

file_names() {
    local name long
    long=$(printf '长%.0s' {1..80})
    for name in 'My Logo.v2.png' 9.png int.pbm .pbm - 中文.png "$long" $'a\n#error\\' 'x*' '??' $'\xff"'; do
        cp "$TMP/dots.pbm" "$TMP/$name."
        "$asset" bitmap "$TMP/$name." -o "$TMP/asset.h"
        printf '#include "asset.h"\n#include "asset.h"\n' | compile -I"$TMP" -fsyntax-only -xc -
    done
    cp "$TMP/dots.pbm" "$TMP/2 My Logo!.png"
    exits 0 "$asset" bitmap "$TMP/2 My Logo!.png"
    says '^const glcd_bitmap_t asset_2_my_logo_bitmap = '
}
check 'any file name gives source that compiles' file_names

other_format() {
    mkdir "$TMP/sdk"
    sed 's/ASSET_FORMAT 1/ASSET_FORMAT 2/' firmware/include/glcd_gfx.h >"$TMP/sdk/glcd_gfx.h"
    "$asset" bitmap "$TMP/dots.pbm" -o "$TMP/sdk/asset.c"
    exits 1 compile -fsyntax-only "$TMP/sdk/asset.c"
    says 'generate it again'
}
check 'an asset of another format version does not compile' other_format

head -n 30 "$bdf" >"$TMP/cut.bdf"
head -c 100000 "$ttf" >"$TMP/cut.ttf"
bdftopcf "$bdf" | head -c 400 >"$TMP/cut.pcf"
sed 's/^\.#  \./.#. ./' "$sheet" >"$TMP/ragged.txt"
sed 's/U+20/U+23/' "$sheet" >"$TMP/twice.txt"
check 'refuses a cut-off BDF' refuses 'cut off' font "$TMP/cut.bdf"
check 'refuses a cut-off PCF' refuses 'cut off' font "$TMP/cut.pcf"
check 'refuses a cut-off TTF' refuses 'cut off' font "$TMP/cut.ttf"
check 'refuses a ragged sheet' refuses 'line 8: U\+0023 is 3 dots wide' font "$TMP/ragged.txt"
check 'refuses a glyph drawn twice' refuses 'U\+0023 is drawn twice' font "$TMP/twice.txt"
check 'refuses a picture as a font' refuses 'known format' font "$TMP/dots.pbm"
check 'refuses to scale a bitmap font' refuses 'or use 4' font "$bdf" --size 9
check 'refuses a font that is too tall' refuses 'limit' font "$ttf" --size 255
check 'refuses an empty text' refuses 'no character' font "$bdf" --chars ''
check 'refuses a backward range' refuses '20-7E' font "$bdf" --range 7E-20
check 'refuses a missing file' refuses 'cannot read .*absent' bitmap "$TMP/absent"
check 'refuses endless input' refuses 'limit of 64 MB' bitmap /dev/zero
check 'refuses a name with code in it' refuses 'not a C identifier' bitmap - --name 'a;b'
check 'refuses a keyword as a name' refuses 'reserved' bitmap - --name int
check 'refuses a bad size' refuses '128x64' bitmap "$TMP/dots.pbm" --size 12x
check 'refuses an option of the other command' refuses 'invert is not for a font' font "$bdf" --invert
check 'lists the dithers' refuses 'diffuse, ordered' bitmap "$TMP/dots.pbm" --dither fancy
check 'lists the commands' refuses 'bitmap, font' picture "$TMP/dots.pbm"
check 'refuses to replace its input' refuses 'replace' bitmap "$TMP/kept.c"
check 'a failed write is an error' refuses 'No space' bitmap "$TMP/dots.pbm" -o /dev/full

about() {
    exits 0 "$asset" --help
    says '^  glcd-asset bitmap photo'
    exits 0 "$asset" --version
    says '^glcd-asset [0-9]+\.'
}
check '--help and --version' about

fresh_fonts() {
    mkdir "$TMP/fonts"
    make -o "$BIN/glcd-asset" fonts BUILD="$BUILD" FONT_DIR="$TMP/fonts"
    for font in firmware/gfx/font_*.c; do cmp "$font" "$TMP/fonts/${font##*/}"; done
}
check 'the built-in fonts match their sheets (make fonts)' fresh_fonts
