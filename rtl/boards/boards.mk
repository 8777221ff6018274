# The boards. docs/porting.md explains the fields. The SDK includes this too, so it has no rules.

BOARDS := icebreaker hx8k ulx3s colorlight-i5

icebreaker.family := ice40
icebreaker.device := --up5k --package sg48
icebreaker.synth := -spram
icebreaker.mhz := 12
icebreaker.ram := 131072
icebreaker.flash_offset := 0x40000
icebreaker.programmer := -b ice40_generic

hx8k.family := ice40
hx8k.device := --hx8k --package ct256
hx8k.mhz := 12
hx8k.ram := 4096
hx8k.in_flash := 1
hx8k.flash_offset := 0x40000
hx8k.programmer := -b ice40_generic

# A bitstream loads only into the size of FPGA that it was built for.
ULX3S_FPGA ?= 85k
ulx3s.family := ecp5
ulx3s.device = --$(call choice,ULX3S_FPGA,12k 25k 45k 85k) --package CABGA381 --speed 6
ulx3s.mhz := 25
ulx3s.ram := $(if $(filter 12k,$(ULX3S_FPGA)),49152,65536)
ulx3s.flash_offset := 0x280000
ulx3s.programmer := -b ulx3s

colorlight-i5.family := ecp5
colorlight-i5.device := --25k --package CABGA381 --speed 6
colorlight-i5.mhz := 25
colorlight-i5.ram := 65536
colorlight-i5.flash_offset := 0x100000
colorlight-i5.programmer := -b colorlight-i5 --unprotect-flash

# $(call board_link_flags,BOARD) lays firmware out for its memories.
board_link_flags = -Wl,--defsym=__ram_bytes=$($(1).ram),--defsym=__in_flash=$(or $($(1).in_flash),0)
