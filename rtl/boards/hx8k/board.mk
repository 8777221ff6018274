$(board).family := ice40
$(board).device := --hx8k --package ct256
$(board).mhz := 12
$(board).ram := 4096
$(board).in_flash := 1
$(board).flash_offset := 0x40000
$(board).programmer := -b ice40_generic
