# shellcheck shell=bash
# tests/lib.sh, and what the build knows of the boards: `boards`, and `field BOARD NAME`.
. tests/lib.sh
boards_mk=$PWD/rtl/boards/boards.mk

make_variable() { make -s -f "$boards_mk" --eval "print: ; @echo '\$($1)'"; }
boards() { make_variable BOARDS; }
field() { make_variable "$1.$2"; }
