#!/usr/bin/env bash
# The testbench that c2v writes, on the engine and on the edge cases of an interface.
. tests/lib.sh

# finds SED_SCRIPT REPORT C2V_ARGUMENT...: passes, and fails once the Verilog has been changed.
finds() {
    "$BIN/c2v" "${@:3}" -o "$TMP/design.v" --testbench "$TMP/test.sh"
    exits 0 "$TMP/test.sh" 200000
    says '^PASS'
    sed -i "$1" "$TMP/design.v"
    exits 1 "$TMP/test.sh" 200000
    says "$2"
}

check 'the engine' finds '0,/ + /s// - /' '^FAIL' hls/engine/*.c -I . --top glcd_engine_step

echo 'struct s {}; struct i { char a; }; struct o { char y; };
      void plain(struct s *s, const struct i *i, struct o *o) { o->y = i->a + 3; }' >"$TMP/plain.c"
check 'no registers' finds 's/ + / - /' 'the output y is' "$TMP/plain.c" --top plain

echo 'struct s { unsigned char n; }; struct i {}; struct o { unsigned char y; };
      void count(struct s *s, const struct i *i, struct o *o) { o->y = s->n++; }' >"$TMP/count.c"
check 'no inputs, and a wrong value at power-on' finds "s/= 8'd0;/= 8'd1;/" \
    'cycle 0, counted from power-on' "$TMP/count.c" --top count
