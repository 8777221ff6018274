#!/usr/bin/env bash
# glcd-load without a board; tests/rtl/boards/slow_uploads.sh gives it one.
. tests/lib.sh
load=$BIN/glcd-load
elf=$BUILD/firmware/hello.elf
image=$TMP/hello.img

word() { od -An -tx4 --endian=little -j "$2" -N 4 "$1" | tr -d ' '; }

makes_an_image() {
    exits 0 "$load" "$elf" --output "$image"
    local size
    size=$(wc -c <"$image")
    [ "$(head -c 4 "$image")" = GLCD ]
    [ "$(for at in 4 8 12 16 20; do word "$image" $at; done | xargs)" = \
        "00000001 $(printf %08x "$size") 40000000 00000020 00020000" ]
    riscv64-unknown-elf-objcopy -O binary "$elf" "$TMP/program"
    cmp "$TMP/program" <(head -c -4 "$image" | tail -c +33)
    # A gzip file ends with the CRC-32 and the length of its contents.
    cmp <(tail -c 4 "$image") <(head -c -4 "$image" | gzip | tail -c 8 | head -c 4)
}

reads_its_own_image() {
    "$load" "$image" --output - | cmp - "$image"
}

# refuses PATTERN: $TMP/bad is refused, and an earlier output stays.
refuses() {
    echo precious >"$TMP/kept"
    exits 2 "$load" "$TMP/bad" --output "$TMP/kept"
    says "$1"
    [ "$(cat "$TMP/kept")" = precious ]
}

damage() {
    cp "$image" "$TMP/bad"
    printf '\377' | dd of="$TMP/bad" bs=1 seek="$1" conv=notrunc status=none
}

refuses_bad_files() {
    : >"$TMP/bad"
    refuses 'is empty'
    echo text >"$TMP/bad"
    refuses 'neither an ELF'
    head -c 6 "$image" >"$TMP/bad"
    refuses 'cut off'
    head -c -1 "$image" >"$TMP/bad"
    refuses 'cut off'
    cat "$image" "$image" >"$TMP/bad"
    refuses 'longer than'
    damage 4
    refuses 'another version'
    damage 24
    refuses 'checksum'
    cp "$load" "$TMP/bad"
    refuses 'RISC-V'
    riscv64-unknown-elf-strip "$elf" -o "$TMP/bad"
    refuses 'do not strip'
    riscv64-unknown-elf-objcopy --change-section-lma .text+0x40000 "$elf" "$TMP/bad"
    refuses '256 KB'
}

# complains PATTERN ARGUMENT...
complains() {
    exits 2 "$load" "${@:2}"
    says "$1"
}

refuses_bad_arguments() {
    complains 'name the firmware'
    complains 'serial port' "$elf"
    complains 'serial port' "$elf" --store --output "$TMP/x"
    complains 'too many' "$elf" "$elf"
    complains 'takes no firmware' "$elf" --erase
    complains 'would replace' "$image" --output "$image"
    complains 'timeout' "$elf" --timeout soon
    complains 'cannot open' "$elf" --port "$TMP/absent"
    complains 'not a serial port' "$elf" --port "$image"
    complains 'cannot read' "$TMP" --output "$TMP/x"
}

describes_itself() {
    exits 0 "$load" --help
    says 'Example'
    exits 0 "$load" --version
    says '^glcd-load [0-9]'
}

check 'an image is the header, the program and their CRC-32' makes_an_image
check 'an image is read back unchanged' reads_its_own_image
check 'a bad file is refused with its cause' refuses_bad_files
check 'bad arguments are refused' refuses_bad_arguments
check '--help and --version' describes_itself
