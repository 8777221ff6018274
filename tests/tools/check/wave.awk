# Writes the VCD of a host that follows the words on standard input. Times are in nanoseconds.
#   c30 d41    an instruction or a data byte      n3      a lone nibble, as an instruction
#   r00        a status read that gives that      w1000   a wait
#   k8         eight clocks while CS is low       1e      a value, as VCD writes it
#   pulse=139  a setting: setup, pulse, hold, gap (after a byte), strobe (e, or f for E2)
# Variables: bus (8bit, 4bit or serial), and pins, the channels to declare.

function put(after, values) {
    now += after
    printf "#%.0f\n%s\n", now, values
}

function bits(hex,    i, text) {
    for (i = 1; i <= length(hex); i++)
        text = text substr("0000000100100011010001010110011110001001101010111100110111101111",
                           4 * index("0123456789ABCDEF", substr(hex, i, 1)) - 3, 4)
    return text
}

function data(hex) {
    return index(pins, "db") ? "\nb" bits(hex) (length(hex) == 1 ? low_nibble : "") " d" : ""
}

function strobe(rs, rw, hex) {
    put(set["hold"], rs "s\n" rw "w" data(hex))
    put(set["setup"], "1" set["strobe"])
    put(set["pulse"], "0" set["strobe"])
}

function shift_out(frame,    i) {
    for (i = 1; i <= length(frame); i++) {
        put(0, substr(frame, i, 1) "w")
        put(set["setup"], "1e")
        put(set["pulse"], "0e")
    }
}

function transfer(rs, rw, hex) {
    if (bus == "serial") {
        put(set["hold"], "1s")
        shift_out("111110" rs "0" bits(substr(hex, 1, 1) "0" substr(hex, 2) "0"))
    } else if (bus == "4bit" && length(hex) == 2) {
        strobe(rs, rw, substr(hex, 1, 1))
        strobe(rs, rw, substr(hex, 2))
    } else {
        strobe(rs, rw, hex)
    }
    now += set["gap"]
}

BEGIN {
    set["setup"] = set["pulse"] = set["hold"] = 1000
    set["gap"] = 100000
    set["strobe"] = "e"
    if (low_nibble == "") low_nibble = "zzzz"
    if (pins == "") pins = bus == "serial" ? "e rs rw" : "e rs rw db"
    split("e e e2 f rs s rw w db d rst_n r psb p cs1 a cs2 b probe q", pairs)
    for (i = 1; i in pairs; i += 2) code[pairs[i]] = pairs[i + 1]
    print "$timescale 1ns $end\n$scope module top $end"
    count = split(pins, names)
    for (i = 1; i <= count; i++)
        print "$var wire", (names[i] == "db" ? 8 : 1), code[names[i]], "lcd_" names[i], "$end"
    print "$upscope $end\n$enddefinitions $end"
    put(0, "0e\n0s\n0w" data("00"))
}

{
    for (word = 1; word <= NF; word++) {
        kind = substr($word, 1, 1)
        rest = substr($word, 2)
        if (split($word, pair, "=") == 2) set[pair[1]] = pair[2]
        else if (kind == "w") now += rest
        else if (kind == "k") { put(set["hold"], "0s"); shift_out(substr("10100110", 1, rest)) }
        else if (kind ~ /[cdnr]/) transfer(kind == "d", kind == "r", rest)
        else put(0, $word)
    }
}

END { printf "#%.0f\n", now + 1000 }
