$(board).family := ecp5
$(board).device := --25k --package CABGA381 --speed 6
$(board).mhz := 25
$(board).pll := ecp5
$(board).pll_mhz := 50
$(board).ram := 65536
$(board).flash_offset := 0x100000
$(board).programmer := -b colorlight-i5 --unprotect-flash
