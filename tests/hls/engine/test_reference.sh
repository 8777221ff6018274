#!/usr/bin/env bash
# docs/registers.md names every macro of the register header, with its value.
# shellcheck source=tests/lib.sh
source tests/lib.sh
header=hls/engine/include/glcd_regs.h

macros() { sed -nE 's/^#define (GLCD_[A-Z0-9_]+) .*/\1/p' "$header" | sort; }

# A field's mask may be shared by its register, and a field at bit 0 may have no shift.
assertions() {
    echo "#include \"$header\""
    sed -nE 's/^\| .(GLCD_[A-Z0-9_]+). \| ([^|]+) \|.*/\1 \2/p' docs/registers.md |
        awk -v macros="$(macros | xargs)" '
            function same(name, value) { printf "_Static_assert(%s == %s, \"%s\");\n", name, value, name }
            BEGIN { for (i = split(macros, names); i > 0; i--) defined[names[i]] }
            $2 == "bit" { same($1, "1u << " $3); next }
            $2 != "bits" { same($1, $2); next }
            {
                split($3, bit, ":")
                same($1 "_SHIFT" in defined ? $1 "_SHIFT" : "0", bit[2])
                owner = $1
                if (!(owner "_MASK" in defined)) sub(/_[A-Z]+$/, "", owner)
                same(owner "_MASK", 2 ^ (bit[1] - bit[2] + 1) - 1)
            }'
}

values_agree() { assertions | cc -std=c11 -I. -fsyntax-only -xc -; }

none_is_missing() { diff <(macros) <(assertions | grep -oE 'GLCD_[A-Z0-9_]+' | sort -u); }

check "the register reference has the header's values" values_agree
check "the register reference has all the header's names" none_is_missing
