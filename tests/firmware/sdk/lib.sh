# shellcheck shell=bash
. tests/lib.sh
ROOT=$PWD
SCREEN=$ROOT/tests/firmware/sdk/starter.txt

# as_user COMMAND...: with none of the variables that this tree's make exports.
as_user() {
    env -i PATH="$PATH" HOME="$HOME" "$@"
}

# draws FILE: a P4 picture as text, a character a dot.
draws() {
    local width
    read -r _ width _ < <(pamfile -machine <"$1" | cut -d' ' -f3-)
    pnmtoplainpnm "$1" | tail -n +3 | tr -dc 01 | tr 01 '.#' | fold -w "$width"
    echo
}

# shows_the_starter COMMAND...: the command, given --screenshot by way of $TMP/glass.pbm, has run
# the starter to its end and left its picture.
shows_the_starter() {
    rm -f "$TMP/glass.pbm"
    exits 0 as_user "$@"
    says '^step 4 of 4'
    draws "$TMP/glass.pbm" | diff "$SCREEN" -
}
