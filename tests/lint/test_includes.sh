#!/usr/bin/env bash
# The check of who includes whom must be able to fail.
. tests/lib.sh
LINT=$PWD/tests/lint/includes

# judged STATUS FILE:LINE... runs it on a tree of those files.
judged() {
    local want=$1 entry
    shift
    cd "$(mktemp -d -p "$TMP")"
    for entry in "$@"; do
        mkdir -p "$(dirname "${entry%%:*}")"
        echo "${entry#*:}" >"${entry%%:*}"
    done
    exits "$want" "$LINT" "${@%%:*}"
}

check "sim may include lib" judged 0 'sim/run/a.c:#include "lib/b.h"' lib/b.h:
check "lib may not include sim" judged 1 'lib/a.c:#include "../sim/run/b.h"' sim/run/b.h:
check "the model may not include the driver's header" \
    judged 1 'sim/model/a.c:#include <glcd.h>' firmware/include/glcd.h:
check "a tool may not include an example" \
    judged 1 'tools/x/a.c:#include "firmware/examples/b.h"' firmware/examples/b.h:
check "a circle is refused" \
    judged 1 'lib/a.c:#include "b.h"' 'lib/b.c:#include "a.h"' lib/a.h: lib/b.h:
