$(board).family := ice40
$(board).device := --up5k --package sg48
$(board).synth := -spram
$(board).mhz := 12
$(board).ram := 131072
$(board).flash_offset := 0x40000
$(board).programmer := -b ice40_generic
