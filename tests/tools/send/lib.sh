# shellcheck shell=bash disable=SC2034
# A display on a pseudo-terminal, for the tests of glcd-send.
# shellcheck source=tests/firmware/examples/lib.sh
. tests/firmware/examples/lib.sh
port=$TMP/port
on_soc=("$BIN/glcd-sim" --firmware "$BUILD/firmware/uart-display.elf" --clock 6)
on_host=("$BUILD/host/uart-display" --clock 2)

start() {
    "$@" --pty "$port" --quiet --screenshot "$TMP/glass.pbm" --json "$TMP/report.json" &
    display=$!
    trap 'kill "$display" 2>/dev/null || true' EXIT
    until [ -e "$port" ]; do
        kill -0 "$display"
        sleep 0.05
    done
}

send() { exits 0 "$BIN/glcd-send" "$port" --timeout 60 "$@"; }

stop() {
    kill -TERM "$display"
    wait "$display"
}
