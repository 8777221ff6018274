#!/usr/bin/env bash
# Long captures. `make bench-capture` measures the speed.
# shellcheck source=tests/tools/check/lib.sh
. tests/tools/check/lib.sh

bounded_memory() {
    awk 'BEGIN { for (i = 0; i < 150000; i++) print "d41" }' |
        awk -v bus=serial -f tests/tools/check/wave.awk |
        command time -f %M -o "$TMP/kilobytes" "$BIN/glcd-check" - --json "$TMP/report.json"
    reports '.writes == 150000 and .violations == {}'
    [ "$(cat "$TMP/kilobytes")" -lt 20000 ]
}
check "170 MB of VCD is judged in under 20 MB" bounded_memory

progress_line() {
    wave 8bit "$HELLO"
    # The blank lines overfill the pipe, so the pause begins only once glcd-check is reading.
    head -c 200000 /dev/zero | tr '\0' '\n' >>"$VCD"
    local slowly="{ cat '$VCD'; sleep 1; } | '$CHECK' -"
    exits 0 script -qec "$slowly" /dev/null
    says $'MB read\r\033\\[K'
    exits 0 sh -c "$slowly"
    never_says 'MB read'
}
check "a slow read shows progress on a terminal only, and erases it" progress_line
