# shellcheck shell=bash
# For each tool's test_options.sh: every option of --help changes the result, and a bad value exits
# 2. That file defines `tool`, which runs the program with its files going to $OUT. It then has one
# line for each option, and ends with `no_option_is_left`. CONTEXT is the rest of the command line.
#
#   option NAME GOOD BAD CONTEXT...   an option with a value; BAD is '' if only a missing one is bad
#   switch NAME CONTEXT...            one without
#   tested_in FILE NAME [BAD]         one that needs a board or a terminal, which FILE gives it
#
# Source it after tests/lib.sh.
OUT=$TMP/made
NOWHERE=$TMP/absent/file
export NOWHERE
covered=' --help --version '

# The status, the text and the files. To say that an option has no effect is not an effect.
result() {
    local status=0
    rm -rf "$OUT" && mkdir "$OUT"
    tool "$@" >"$TMP/text" 2>&1 </dev/null || status=$?
    echo "status $status"
    sed '/has no effect without/d' "$TMP/text"
    find "$OUT" -type f -exec cksum {} + | sort
}

# changes WORDS CONTEXT... WORD...: the last WORDS words make a difference, and they are accepted.
changes() {
    local context=("${@:2:$#-1-$1}") before
    before=$TMP/before.$(cksum <<<"$(declare -f tool) ${context[*]}" | tr -d ' ')
    if [ ! -e "$before" ]; then
        result "${context[@]}" >"$before"
        result "${context[@]}" | diff -a "$before" -
    fi
    result "${@:2}" >"$TMP/out"
    never_says '^status ([2-9]|..)' || { cat "$TMP/out" && false; }
    if cmp -s "$before" "$TMP/out"; then
        echo "the result is the same"
        return 1
    fi
}

value_matters() {
    changes 2 "${@:4}" "$1" "$2"
    exits 2 tool "${@:4}" "$1" ${3:+"$3"}
}

switch_matters() {
    changes 1 "${@:2}" "$1"
    exits 2 tool "${@:2}" "$1=yes"
}

is_used_in() {
    grep -Eq -- "$2\b" "$1"
    exits 2 tool "$2=${3:-yes}"
}

option() { covered+="$1 " && check "${program:+$program }$1 matters, and refuses a bad value" value_matters "$@"; }
switch() { covered+="$1 " && check "${program:+$program }$1 matters, and takes no value" switch_matters "$@"; }
tested_in() { covered+="$2 " && check "${program:+$program }$2 is tested in $1" is_used_in "$@"; }

all_are_covered() {
    local name
    exits 0 tool --version
    says ' [0-9]+\.[0-9]+'
    exits 0 tool --help
    says '^  -h, --help'
    while read -r name; do
        [[ $covered == *" $name "* ]] || { echo "$name has no case" && false; }
    done < <(sed -nE 's/^  (-., )?(-[-a-zA-Z0-9]+).*/\2/p' "$TMP/out")
}

no_option_is_left() {
    check "${program:+$program }every option of --help has a case" all_are_covered
    covered=' --help --version '
}
