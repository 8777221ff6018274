#!/usr/bin/env bash
# Every option of glcd-load does something. tests/lib/options.sh explains the lines.
. tests/lib.sh
. tests/lib/options.sh
tool() { "$BIN/glcd-load" "$BUILD/firmware/hello.elf" --output "$OUT/a.img" "$@"; }

option --output "$OUT/b.img" "$NOWHERE"
with_a_board=tests/rtl/boards/slow_uploads.sh
tested_in $with_a_board --port "$NOWHERE"
tested_in $with_a_board --store
tested_in $with_a_board --erase
tested_in $with_a_board --timeout soon
no_option_is_left
