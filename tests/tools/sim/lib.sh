# shellcheck shell=bash
# For the tests of glcd-sim and of host builds. A slow clock makes a run cheap.
. tests/lib.sh

sim() { "$BIN/glcd-sim" "$@"; }

# json FILTER: asserts on the report in $TMP/r.json.
json() {
    jq -e "$1" "$TMP/r.json" >/dev/null && return
    jq -c 'del(.timing)' "$TMP/r.json"
    echo "the report fails: $1"
    return 1
}

# picture FILE WIDTH HEIGHT SEED ONE_IN [FIRST_ROW]: a P4 file in which about one byte in ONE_IN has
# dots, cut from an endless strip at FIRST_ROW. With ONE_IN above 1 the corners are dark too.
picture() {
    local bytes
    bytes=$(awk -v w="$2" -v h="$3" -v state="$4" -v one_in="$5" -v first="${6:-0}" '
        function next_number() { return int((state = (state * 75 + 74) % 65537) / 3) }
        BEGIN {
            stride = int((w + 7) / 8)
            for (i = -first * stride; i < stride * h; i++) {
                byte = next_number() % one_in ? 0 : next_number() % 255 + 1
                x = i % stride
                corner = (x == 0 || x == stride - 1) && (i < stride || i >= stride * (h - 1))
                if (corner && one_in > 1) byte = 255
                if (x == stride - 1) byte -= byte % 2 ^ (stride * 8 - w)
                if (i >= 0) printf "\\x%02x", byte
            }
        }')
    printf 'P4\n%d %d\n%b' "$2" "$3" "$bytes" >"$1"
}

# eventually COMMAND...: waits for something that another process brings about.
eventually() {
    local try
    for ((try = 0; try < 1200; try++)); do
        "$@" && return
        sleep 0.1
    done
    echo "never came true: $*"
    return 1
}
