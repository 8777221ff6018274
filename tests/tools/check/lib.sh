# shellcheck shell=bash
# Sourced by the tests of glcd-check.
# shellcheck source=tests/lib.sh
. tests/lib.sh
CHECK=$BUILD/tests/tools/check/glcd-check
VCD=$TMP/wave.vcd
export HELLO='c30 c30 c0C c01 w2000000 c06 d48 d69'
export TO_4BIT='n3 n3 n3 n2 c20 c0C c01 w2000000 c06 d48 d69'

# wave BUS WORDS [AWK_OPTION...] writes $VCD; wave.awk explains the words.
wave() {
    echo "$2" | awk -v "bus=$1" "${@:3}" -f tests/tools/check/wave.awk >"$VCD"
}

# judges STATUS FILE [OPTION...] asserts the exit status, and keeps the report for `reports`.
judges() {
    rm -f "$TMP/report.json"
    exits "$1" "$CHECK" "${@:2}" --json "$TMP/report.json"
}

# reports EXPRESSION asserts on the last report with jq.
reports() {
    jq -e "$1" "$TMP/report.json" >/dev/null && return
    jq -c . "$TMP/report.json"
    echo "the report fails: $1"
    return 1
}

# refuses PATTERN FILE [OPTION...] asserts exit status 2 with that cause, and no verdict.
refuses() {
    judges 2 "${@:2}"
    says "$1"
    never_says 'PASS|FAIL'
    [ ! -e "$TMP/report.json" ]
}

# Turns the 8-bit $VCD into an analyser's CSV with a row a transition.
as_csv() {
    awk 'BEGIN { print "Time [s],E,RS,R/W,D7,D6,D5,D4,D3,D2,D1,D0" }
         /^#/ { if (db) printf "%.9f,%s,%s,%s%s\n", t / 1e9, v["e"], v["s"], v["w"], db
                t = substr($0, 2) }
         /^[01]/ { v[substr($0, 2)] = substr($0, 1, 1) }
         /^b/ { db = substr($1, 2); gsub(/./, ",&", db) }' "$VCD"
}

# Turns the 8-bit $VCD into one with a wire for each data line.
as_wires() {
    awk '/lcd_db/ { for (i = 0; i < 8; i++) print "$var wire 1", i, "DB" i, "$end"; next }
         /^b/ { for (i = 0; i < 8; i++) print substr($1, 9 - i, 1) i; next } 1' "$VCD"
}
