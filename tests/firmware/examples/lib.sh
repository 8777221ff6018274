# shellcheck shell=bash
# shellcheck source=tests/lib.sh
. tests/lib.sh
export SCREENS=tests/firmware/examples/screens

# shows NAME: $TMP/glass.pbm is the expected screen. If not, it is kept, to look at and to accept.
shows() {
    cmp "$TMP/glass.pbm" "$SCREENS/$1.pbm" && return
    mkdir -p "$BUILD/new-screens"
    cp "$TMP/glass.pbm" "$BUILD/new-screens/$1.pbm"
    echo "the glass is in $BUILD/new-screens/$1.pbm"
    return 1
}
