# Each board from power-on, as RTL and as a netlist, on the bench of bench.c.
include firmware/firmware.mk

BENCHES := $(BUILD)/tests/boards
NETLIST_BOARDS := icebreaker colorlight-i5

BOARD_BENCH_OBJECTS = $(call objects,$(addprefix tests/boards/,bench.c adapter.c spi_flash.c) \
  $(RIG_SOURCES))
# $(call bench_flags,BOARD): an ECP5's RAM starts with builtin.hex of the working directory.
bench_flags = --top-module bench -DTOP=$(call board_top,$(1)) -D$(call board_top,$(1)) \
  $(patsubst %,'-G%',$(call board_parameters,$(1),$(if $(filter $(1),$(ECP5_BOARDS)),builtin.hex)))
BENCH_RTL := rtl/soc/cpu.vlt tests/boards/bench.v tests/boards/USRMCLK.v

# $(call verilate_bench,BOARD,FLAGS,C++_FLAGS)
define verilate_bench
$(call say,VERILATE,$@)
@mkdir -p $(@D) && rm -f $@
$(Q)MAKEFLAGS= verilator --cc --exe --build -O3 -DSYNTHESIS --x-initial unique --x-assign fast \
  $(call bench_flags,$(1)) $(2) --Mdir $@.obj -o $(abspath $@) -CFLAGS -I$(CURDIR) \
  -MAKEFLAGS 'OPT_FAST=$(3)' -LDFLAGS '$(abspath $(filter %.o,$^))' \
  $(filter %.vlt %.v,$^) $(abspath $(filter %.cpp,$^)) >$@.log
endef

$(BOARDS:%=$(BENCHES)/%/rtl): $(BENCHES)/%/rtl: $(BENCH_RTL) $$(call board_rtl,$$*) \
  tests/boards/board.cpp tests/boards/board.h $$(BOARD_BENCH_OBJECTS) $(BUILD)/%/board.txt \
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

$(NETLIST_BOARDS:%=$(BENCHES)/%/netlist): $(BENCHES)/%/netlist: $(BENCH_RTL) tests/boards/DP16KD.v \
  $(BENCHES)/%/netlist.v tests/boards/board.cpp tests/boards/board.h $$(BOARD_BENCH_OBJECTS)
	$(call verilate_bench,$*,$(call netlist_flags,$*),-O1)

$(foreach board,$(BOARDS),$(eval $(call firmware_program,$(BENCHES)/$(board)/pattern.elf, \
  tests/boards/pattern.c,$(call board_link_flags,$(board)))))
$(BUILD)/tidy/tests/boards/pattern.%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

LINTS += $(BOARDS:%=lint-board-%)
.PHONY: $(BOARDS:%=lint-board-%)
$(BOARDS:%=lint-board-%): lint-board-%: $(BENCH_RTL) $$(call board_rtl,$$*)
	$(Q)verilator --lint-only -Wall --default-language 1364-2005 $(call bench_flags,$*) $^

SLOW_TESTS += $(addprefix tests/boards/test_,netlists.sh power_on.sh uploads.sh bitstreams.sh)
SLOW_TEST_NEEDS += $(foreach board,$(BOARDS),$(call bitstream_of,$(board))) \
  $(call board_files,report.txt,$(BOARDS)) $(NETLIST_BOARDS:%=$(BENCHES)/%/netlist) \
  $(foreach file,rtl pattern.img,$(BOARDS:%=$(BENCHES)/%/$(file))) $(BUILD)/bin/glcd-sim \
  $(BUILD)/firmware/demo.elf
TESTS += tests/boards/test_make.sh
TEST_NEEDS += $(BUILD)/bin/glcd-load $(FIRMWARE_LIBS)
