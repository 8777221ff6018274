#!/usr/bin/env bash
# `make flash`. The ECP5 boards get the real openFPGALoader, and the board of jtag_port.c.
. tests/rtl/boards/fields.sh
export FLASH=$TMP/flash

# Every call goes through this, which swaps the board's cable for the test's own port on loopback.
mkdir "$TMP/path"
cat >"$TMP/path/openFPGALoader" <<END
#!/bin/sh
exec '$(command -v openFPGALoader)' "\$@" --cable xvc-client --ip 127.0.0.1 --port "\${PORT:?}"
END
# iceprog knows USB only, so a script stands in for it. Status 3 is a write that read back wrong.
cat >"$TMP/path/iceprog" <<'END'
#!/bin/sh
echo "called with: $*"
[ "$ICEPROG_STATUS" -ne 3 ] || echo 'Found difference between flash and file!' >&2
exit "$ICEPROG_STATUS"
END
chmod +x "$TMP/path/"*
PATH=$TMP/path:$PATH
make_flash=(make -s BUILD="$BUILD" -o bitstream flash setup=)

# The FPGAs, and the flash chips that the boards ship with: a GD25Q16 and a W25Q128.
declare -A idcodes=([colorlight-i5]=0x41111043 [ulx3s]=0x41113043)
declare -A jedec_ids=([colorlight-i5]=0xc84015 [ulx3s]=0xef4018)

# flashes STATUS BOARD MAKE_ARGUMENT...
flashes() {
    IDCODE=${IDCODE:-${idcodes[$2]}} JEDEC_ID=${JEDEC_ID:-${jedec_ids[$2]}} \
        exits "$1" "$BUILD/tests/rtl/boards/jtag_port" "${make_flash[@]}" BOARD="$2" "${@:3}"
}

# holds OFFSET FILE
holds() {
    cmp --ignore-initial "$(($1)):0" --bytes "$(wc -c <"$2")" "$FLASH" "$2"
}

# works BOARD MAKE_ARGUMENT...: the board ends up running, unlocked for `make load`, and with the
# bitstream, less its comment, and the firmware in its flash.
works() {
    local preamble
    flashes 0 "$@"
    says 'board: status 00, running'
    preamble=$(LC_ALL=C grep -abo -m1 $'\xff\xff\xff\xbd\xb3' "$BUILD/$1/top.bit" | cut -d: -f1)
    tail -c +$((preamble + 1)) "$BUILD/$1/top.bit" >"$TMP/configuration"
    holds 0 "$TMP/configuration"
    holds "$(field "$1" flash_offset)" "$BUILD/$1/app.img"
}

blank_flash_works() {
    : >"$FLASH"
    works "$1"
}

# A shipped board holds some other design, which is zeros here.
locked_flash_works() {
    head -c 2M /dev/zero >"$FLASH"
    STATUS=0x1c works "$@"
}

with_bootloader() {
    { printf '\xff\xff\xff\xbd\xb3DFU bootloader' && head -c 4M /dev/zero; } >"$FLASH"
    truncate -s 4M "$FLASH"
    export STATUS=0x30
}

bootloader_is_kept() {
    with_bootloader
    cp "$FLASH" "$TMP/before"
    flashes 2 ulx3s
    says 'DFU bootloader'
    says 'UNLOCK=1'
    says 'board: status 30, running'
    cmp "$FLASH" "$TMP/before"
}

bootloader_is_overwritten() {
    with_bootloader
    works ulx3s UNLOCK=1
}

bad_write_fails() {
    : >"$FLASH"
    WORN=$1 flashes 2 colorlight-i5
    says "Verification failed at $(($1))"
    never_says 'written and verified'
}

wrong_fpga_is_named() {
    : >"$FLASH"
    IDCODE=0x21111043 flashes 2 ulx3s
    says 'set ULX3S_FPGA'
}

ice40_follows_iceprog() {
    ICEPROG_STATUS=0 exits 0 "${make_flash[@]}" BOARD=hx8k
    says "^called with: $BUILD/hx8k/top.bin$"
    ICEPROG_STATUS=3 exits 2 "${make_flash[@]}" BOARD=icebreaker
    says 'UNLOCK=1'
    ICEPROG_STATUS=0 exits 0 "${make_flash[@]}" BOARD=icebreaker UNLOCK=1
    says '^called with: -p '
}

for board in colorlight-i5 ulx3s; do
    check "$board works from a blank flash" blank_flash_works $board
done
check 'colorlight-i5 works from a locked flash, and stays unlocked' locked_flash_works colorlight-i5
check 'UNLOCK=1 also removes a lock that openFPGALoader overlooks' locked_flash_works ulx3s UNLOCK=1
check 'a DFU bootloader is explained and left whole' bootloader_is_kept
check 'UNLOCK=1 overwrites a DFU bootloader' bootloader_is_overwritten
check 'a bad byte in the bitstream fails' bad_write_fails 3
check 'a bad byte in the firmware fails' bad_write_fails 0x100001
check 'a bitstream for another size of FPGA is explained' wrong_fpga_is_named
check 'an iCE40 is written by iceprog, and fails when that does' ice40_follows_iceprog
