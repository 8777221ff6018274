# Each board from power-on, as RTL and as a netlist, on the bench of bench.c.

BENCHES := $(BUILD)/tests/rtl/boards
NETLIST_BOARDS := icebreaker colorlight-i5

BOARD_BENCH_OBJECTS = $(call objects,obj,$(addprefix tests/rtl/boards/,bench.c adapter.c spi_flash.c) \
  $(RIG))
# $(call bench_flags,BOARD): an ECP5's RAM starts with builtin.hex of the working directory.
bench_flags = --top-module bench -DTOP=$(call board_top,$(1)) -D$(call board_top,$(1)) \
  $(patsubst %,'-G%',$(call board_parameters,$(1),$(if $(filter $(1),$(ECP5_BOARDS)),builtin.hex)))
BENCH_RTL := rtl/soc/cpu.vlt tests/rtl/boards/bench.v tests/rtl/boards/USRMCLK.v

# $(call verilate_bench,BOARD,FLAGS,C++_FLAGS)
define verilate_bench
$(call say,VERILATE,$@)
@mkdir -p $(@D) && rm -f $@
$(Q)MAKEFLAGS= verilator --cc --exe --build -O3 -DSYNTHESIS --x-initial unique --x-assign fast \
  $(call bench_flags,$(1)) $(2) --Mdir $@.obj -o $(abspath $@) -CFLAGS -I$(CURDIR) \
  -MAKEFLAGS 'OPT_FAST=$(3)' -LDFLAGS '$(abspath $(filter %.o %.a,$^))' \
  $(filter %.vlt %.v,$^) $(abspath $(filter %.cpp,$^)) >$@.log
endef

$(BOARDS:%=$(BENCHES)/%/rtl): $(BENCHES)/%/rtl: $(BENCH_RTL) $$(call board_rtl,$$*) \
  tests/rtl/boards/board.cpp tests/rtl/boards/board.h $$(BOARD_BENCH_OBJECTS) $(BUILD)/%/board.txt \
  | $(LOADER_HEX)
	$(call verilate_bench,$*,,-O2)

$(NETLIST_BOARDS:%=$(BENCHES)/%/netlist.v): $(BENCHES)/%/netlist.v: $(BUILD)/%/top.json
	$(call say,YOSYS,$@)
	@mkdir -p $(@D)
	$(Q)yosys -qq -p 'read_json $<; splitnets; opt_clean -purge; write_verilog -noattr $@'

# The cells are Yosys's own models, wherever it has one.
YOSYS_SHARE = $(dir $(realpath $(shell command -v yosys)))../share/yosys
netlist_flags = -DNETLIST -DNO_ICE40_DEFAULT_ASSIGNMENTS -DNO_INCLUDES --timescale 1ps/1ps \
  -Wno-fatal -Wno-lint -Wno-MODDUP -Wno-UNOPTFLAT --no-timing --output-split-cfuncs 500 \
  -v $(YOSYS_SHARE)/$($(1).family)/cells_sim.v -v $(YOSYS_SHARE)/simcells.v

$(NETLIST_BOARDS:%=$(BENCHES)/%/netlist): $(BENCHES)/%/netlist: $(BENCH_RTL) tests/rtl/boards/DP16KD.v \
  $(BENCHES)/%/netlist.v tests/rtl/boards/board.cpp tests/rtl/boards/board.h $$(BOARD_BENCH_OBJECTS)
	$(call verilate_bench,$*,$(call netlist_flags,$*),-O1)

$(foreach board,$(BOARDS),$(call firmware_program,$(BENCHES)/$(board)/pattern.elf, \
  tests/rtl/boards/pattern.c,$(call board_link_flags,$(board))))
$(BUILD)/tidy/tests/rtl/boards/pattern.%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

LINTS += $(BOARDS:%=lint-board-%)
.PHONY: $(BOARDS:%=lint-board-%)
$(BOARDS:%=lint-board-%): lint-board-%: $(BENCH_RTL) $$(call board_rtl,$$*)
	$(Q)verilator --lint-only -Wall --default-language 1364-2005 $(call bench_flags,$*) $^

SLOW_TEST_NEEDS += $(foreach board,$(BOARDS),$(call bitstream_of,$(board))) \
  $(call board_files,report.txt,$(BOARDS)) $(NETLIST_BOARDS:%=$(BENCHES)/%/netlist) \
  $(foreach file,rtl pattern.img,$(BOARDS:%=$(BENCHES)/%/$(file)))
