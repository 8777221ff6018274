# Bitstreams. Each board builds in $(BUILD)/BOARD; only its last step depends on the application.
include rtl/boards/boards.mk

APP ?= demo
PORT ?= /dev/ttyUSB0

# In a rule for $(BUILD)/BOARD/FILE, $(call this,FIELD) is a field of that board.
this = $($(notdir $(@D)).$(1))
board_top = top_$(subst -,_,$(1))
board_rtl = $(sort $(wildcard rtl/boards/glcd_*.v)) rtl/boards/$(call board_top,$(1)).v $(SOC_RTL)
# $(call board_parameters,BOARD,RAM_FILE): NAME=VALUE for each parameter of the board's top.
board_parameters = CLOCK_HZ=$($(1).mhz)000000 RAM_BYTES=$($(1).ram) \
  FLASH_OFFSET=$(shell echo $$(($($(1).flash_offset)))) IN_FLASH=$(or $($(1).in_flash),0) \
  ROM_FILE="$(abspath $(LOADER_HEX))" $(if $(2),RAM_FILE="$(2)")
# $(call board_files,NAME,BOARDS) is that file of each board.
board_files = $(foreach board,$(2),$(BUILD)/$(board)/$(1))
boards_of = $(foreach board,$(BOARDS),$(if $(filter $(1),$($(board).family)),$(board)))
bitstream_of = $(BUILD)/$(1)/top.$(if $(filter ecp5,$($(1).family)),bit,bin)
chosen_board = $(call choice,BOARD,$(BOARDS))

.PHONY: bitstream flash load

bitstream: ## Build build/BOARD/top.bin or top.bit (BOARD=, APP=, PANEL=, BUS=, PACING=)
	@: $(chosen_board) $(app_sources)
	$(call setup,run bitstream)
	@$(MAKE) $(PARALLEL) $(call bitstream_of,$(BOARD)) $(BUILD)/$(BOARD)/report.txt
	@cat $(BUILD)/$(BOARD)/report.txt
	@echo "firmware   $(APP), $$(wc -c <$(BUILD)/$(BOARD)/app.img) bytes"
	@echo 'bitstream  $(call bitstream_of,$(BOARD))'

flash: bitstream ## Build the bitstream and write it to the board's flash (BOARD=)
	$(call setup,flash)
	$(call flash_$($(BOARD).family),$(BOARD))

load: ## Store new firmware over the UART, with no new bitstream (BOARD=, APP=, PORT=)
	@: $(chosen_board) $(app_sources)
	$(call setup,run)
	@$(MAKE) $(PARALLEL) $(BUILD)/$(BOARD)/app.img
	$(BUILD)/bin/glcd-load --store --port '$(PORT)' $(BUILD)/$(BOARD)/app.img

# APP is an example's name or a folder of C files.
app_sources = $(or $(if $(filter $(APP),$(EXAMPLES)),$(call sources,firmware/examples/$(APP))), \
  $(call sources,$(APP)), \
  $(error APP=$(APP) is neither a folder of C files nor one of: $(EXAMPLES)))

$(call board_files,app.txt,$(BOARDS)): FORCE
	$(call remember,$(app_sources) $(call board_link_flags,$(notdir $(@D))))

# A pattern, so that APP is looked at only when this is built.
$(BUILD)/%/app.elf: $(BUILD)/%/app.txt $$(call firmware_objects,$$(app_sources)) $(FIRMWARE_LIBS) \
  firmware/bsp/bsp.ld
	$(call say,RV-LINK,$@)
	$(Q)$(call firmware_link,$(call board_link_flags,$*))

$(BUILD)/%.img: $(BUILD)/%.elf $(BUILD)/bin/glcd-load
	$(call say,IMAGE,$@)
	$(Q)$(BUILD)/bin/glcd-load $< --output $@

$(call board_files,board.txt,$(BOARDS)): FORCE
	$(call remember,$(foreach field,device synth mhz ram flash_offset in_flash,$(call this,$(field))))

$(call board_files,top.json,$(BOARDS)): $(BUILD)/%/top.json: $$(call board_rtl,$$*) \
  $$(LOADER_HEX) $(BUILD)/%/board.txt
	$(call say,YOSYS,$@)
	$(Q)yosys -qq -l $(@D)/yosys.log -p 'read_verilog -defer $(filter %.v,$^)' \
	  -p 'chparam $(foreach pair,$(call board_parameters,$*,$(filter %/seed.hex,$^)),-set $(subst =, ,$(pair))) $$abstract\$(call board_top,$*)' \
	  -p 'synth_$(call this,family) $(call this,synth) -top $(call board_top,$*) -json $@'

# nextpnr fails on a missed clock constraint and on a port without a pin.
place_and_route = $(call this,device) --freq $(call this,mhz) --json top.json --seed 1 \
  --quiet --log nextpnr.log

$(call board_files,report.txt,$(BOARDS)): $(BUILD)/%/report.txt: $(BUILD)/%/routed.txt \
  rtl/boards/report.awk
	$(Q)awk -v board=$* -f rtl/boards/report.awk $(@D)/yosys.log $(@D)/nextpnr.log >$@

include rtl/boards/ice40.mk rtl/boards/ecp5.mk
