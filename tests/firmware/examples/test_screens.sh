#!/usr/bin/env bash
# Each example's last screen: on the simulated SoC, and built for the host on other panels.
# shellcheck source=tests/firmware/examples/lib.sh
. tests/firmware/examples/lib.sh
results=(--quiet --uart-out - --screenshot "$TMP/glass.pbm" --json "$TMP/report.json")

# on_soc EXAMPLE SCREEN OPTION... and on_host likewise. Status 0 means that no limit was broken.
on_soc() {
    exits 0 "$BIN/glcd-sim" --firmware "$BUILD/firmware/$1.elf" "${results[@]}" "${@:3}"
    shows "$1-$2"
}

on_host() {
    exits 0 "$BUILD/host/$1" --clock 2 "${results[@]}" "${@:3}"
    shows "$1-$2"
}

hello() {
    on_soc hello 128x64
    grep -q '"Hello, world!   "' "$TMP/report.json"
}
check 'hello' hello

demo() {
    on_soc demo 128x64
    says '^128x64 panel ready'
    says '^16 frames in [0-9]+ ms'
}
check 'demo' demo

chinese() {
    on_soc chinese 128x64
    grep -q '"  你好 Hello    "' "$TMP/report.json"
}
check 'chinese' chinese

check 'dashboard' on_soc dashboard 128x64 --clock 4
check 'log' on_soc log 128x64 --clock 2

log_tear_free() {
    on_host log 128x64 --tear-free --listing "$TMP/listing"
    [ "$(grep -Eio 'scroll[a-z ]* [0-9]+' "$TMP/listing" | awk '{ print $NF }' | sort -nu | xargs)" = '0 32' ]
}
check 'log takes another update mode from the options' log_tear_free

# presses BUTTON...: sets $script to press them in turn.
presses() {
    local tenths=3 button
    script=()
    for button in "$@"; do
        script+=(--press "$button@$((tenths / 10)).$((tenths % 10))")
        tenths=$((tenths + 1))
    done
}

menu() {
    presses select down down
    on_soc menu 128x64 --clock 6 "${script[@]}" --seconds 0.8
    says '^Backlight: 50%'
}
check 'menu' menu

menu_to_the_end() {
    presses down down select down select back up select
    on_host menu 100x32 --panel edm10032 "${script[@]}"
    says '^Rotate: 180°'
}
check 'menu inverts, rotates, wraps round and quits' menu_to_the_end

check 'hello on the host' on_host hello 128x32 --panel hs12832 --bus serial
check 'demo on the host' on_host demo 100x32 --panel edm10032
check 'demo on a wide panel' on_host demo 256x32 --panel st7920-256x32 --bus 4bit
check 'dashboard on the host' on_host dashboard 122x32 --panel sed1520-122x32
check 'chinese on the host' on_host chinese 128x32 --panel hs12832
check 'log on the host' on_host log 100x32 --panel edm10032

no_character_layer() {
    exits 1 "$BUILD/host/chinese" --clock 2 --panel edm10032
    says 'controller'
}
check 'chinese says why it cannot run on a SED1520' no_character_layer
