# shellcheck shell=bash
# Sourced by the shell tests, which run from the root. Gives them $BUILD, $BIN and a scratch $TMP.
set -uo pipefail
BUILD=${BUILD:-build}
export BIN=$BUILD/bin
TMP=$(mktemp -d)
trap 'rm -rf "$TMP"' EXIT

# check NAME COMMAND...: one case. The command runs under `set -e`, so in a function every line
# is an assertion. Its output is shown only if it fails.
check() {
    local name=$1 status
    shift
    (
        set -eE
        trap 'echo "failed at ${BASH_SOURCE[0]}:$LINENO: $BASH_COMMAND"' ERR
        "$@"
    ) >"$TMP/case.log" 2>&1
    status=$?
    if [ "$status" -eq 0 ]; then
        echo "ok - $name"
    else
        echo "not ok - $name"
        tail -n 40 "$TMP/case.log" | sed 's/^/# /'
    fi
}

# exits STATUS COMMAND...: asserts the exit status. Both output streams go to $TMP/out.
exits() {
    local want=$1 got=0
    shift
    "$@" >"$TMP/out" 2>&1 || got=$?
    [ "$got" -eq "$want" ] && return
    cat "$TMP/out"
    echo "exit status $got, not $want: $*"
    return 1
}

# says PATTERN and never_says PATTERN: assert on the output of the last `exits` (extended regex).
says() {
    grep -aEq -- "$1" "$TMP/out" && return
    cat "$TMP/out"
    echo "the output lacks: $1"
    return 1
}

never_says() {
    grep -aE -- "$1" "$TMP/out" || return 0
    echo "the output must not have: $1"
    return 1
}
