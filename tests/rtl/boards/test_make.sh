#!/usr/bin/env bash
# How make chooses and links a board's firmware.
. tests/rtl/boards/fields.sh
build=$TMP/build

makes() {
    exits "$1" make -j2 BUILD="$build" "${@:2}"
}

names_the_choices() {
    makes 2 bitstream
    says 'BOARD= is not one of: .*hx8k .*icebreaker'
    makes 2 bitstream BOARD=hx8k APP=helo
    says 'APP=helo .* hello'
    makes 2 "$build/hx8k/board.txt" PLL=yes
    says 'PLL=yes is not one of: 0 1'
    makes 2 firmware PANEL=sg128
    says 'PANEL=sg128 is not one of: sg12864 .*st7920-256x32'
    makes 2 firmware BUS=spi
    says '8bit 4bit serial'
}

# settings_are BYTES: version, panel, bus, pacing, update and allow_reads in the ELF.
settings_are() {
    local elf=$build/icebreaker/app.elf at
    at=$(riscv64-unknown-elf-nm "$elf" | awk '$3 == "bsp_settings" { print $1 }')
    riscv64-unknown-elf-objcopy -O binary "$elf" "$TMP/program"
    [ "$(od -An -tu1 -j $((16#$at - 0x40000020)) -N 6 "$TMP/program" | xargs)" = "$1" ]
}

settings_reach_the_firmware() {
    makes 0 "$build/icebreaker/app.elf" APP=hello
    settings_are '1 0 0 0 0 0'
    makes 0 "$build/icebreaker/app.elf" APP=hello PANEL=hs12832 BUS=4bit PACING=busy READS=1
    settings_are '1 3 1 3 0 1'
}

# links STATUS BOARD ARRAY: an application in a folder of its own, which has this array.
links() {
    local app
    app=$(mktemp -d -p "$TMP")
    echo "$3; volatile int at; int main(void) { return array[at]; }" >"$app/main.c"
    makes "$1" "$build/$2/app.elf" APP="$app"
    [ "$1" -eq 0 ] || says 'does not fit'
}

refuses_what_does_not_fit() {
    links 0 hx8k 'volatile char array[3000]'
    links 2 hx8k 'volatile char array[3100]'
    links 0 hx8k 'const char array[255 * 1024] = {1}'
    links 2 hx8k 'const char array[256 * 1024] = {1}'
    links 0 colorlight-i5 'const char array[62 * 1024] = {1}'
    links 2 colorlight-i5 'const char array[63 * 1024] = {1}'
}

every_example_fits_the_smallest_boards() {
    local example
    for example in firmware/examples/*/; do
        makes 0 "$build/hx8k/app.elf" "$build/ulx3s/app.elf" ULX3S_FPGA=12k \
            APP="$(basename "$example")"
    done
}

# has BOARD MHZ FLASH_OFFSET: the board's crystal, and where users' stored firmware lies.
has() {
    [ "$(field "$1" mhz) $(field "$1" flash_offset)" = "$2 $3" ]
}

released_boards_are_unchanged() {
    has icebreaker 12 0x40000
    has hx8k 12 0x40000
    has ulx3s 25 0x280000
    has colorlight-i5 25 0x100000
}

# loads_through BOARD PORT: only prints the commands, so no device is opened.
loads_through() {
    exits 0 env -u PORT make -n BUILD="$BUILD" MAKE=: load BOARD="$1" "${@:3}"
    says "--port '$2'"
}

each_board_has_its_port() {
    loads_through icebreaker /dev/ttyUSB1
    loads_through hx8k /dev/ttyUSB1
    loads_through ulx3s /dev/ttyUSB0
    loads_through colorlight-i5 /dev/ttyACM0
    loads_through ulx3s "$TMP/port" PORT="$TMP/port"
}

check "make load uses the board's own port" each_board_has_its_port
check 'the released boards keep their clocks and flash addresses' released_boards_are_unchanged
check 'a mistyped name lists the valid ones' names_the_choices
check 'PANEL, BUS, PACING and READS reach the firmware' settings_reach_the_firmware
check 'firmware that does not fit fails at link time' refuses_what_does_not_fit
check 'every example fits the smallest boards' every_example_fits_the_smallest_boards
