# shellcheck shell=bash disable=SC2034
# Sourced after tests/lib.sh.
asset=$BUILD/tests/tools/asset/glcd-asset
bdf=tests/tools/asset/fonts/tiny.bdf
sheet=tests/tools/asset/fonts/tiny.txt
ttf=/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf
tiny_rows='#.....#.... #..#.###.#. ##.#.###... ..#...#....'

compile() { "${CC:-cc}" -std=c11 -Wall -Wextra -Wconversion -Wpedantic -Werror -Ifirmware/include "$@"; }

# draws ROWS TEXT ARGUMENTS...: the asset that the arguments make shows TEXT as ROWS.
draws() {
    local rows=$1 text=$2 name=font
    shift 2
    [ "$1" = font ] || name=picture
    exits 0 "$asset" "$@" --name "$name" -o "$TMP/asset.c"
    compile "$TMP/asset.c" "$BUILD/tests/tools/asset/show.a" -o "$TMP/show"
    diff <("$TMP/show" "$text") <(echo "$rows")
}

# refuses PATTERN ARGUMENTS...: and leaves the old output alone.
refuses() {
    local pattern=$1
    shift
    echo old >"$TMP/kept.c"
    exits 2 "$asset" -o "$TMP/kept.c" "$@"
    says "$pattern"
    [ "$(cat "$TMP/kept.c")" = old ]
}
