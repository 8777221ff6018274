# iCE40: top.bin is the flash's contents, the configuration and then the application.

ICE40_BOARDS := $(call boards_of,ice40)

$(call board_files,routed.txt,$(ICE40_BOARDS)): $(BUILD)/%/routed.txt: $(BUILD)/%/top.json \
  constraints/%.pcf
	$(call say,NEXTPNR,$@)
	$(Q)cd $(@D) && nextpnr-ice40 $(place_and_route) --pcf $(abspath $(lastword $^)) --asc $(@F)

$(call board_files,top.bin,$(ICE40_BOARDS)): $(BUILD)/%/top.bin: $(BUILD)/%/routed.txt \
  $(BUILD)/%/app.img
	$(call say,PACK,$@)
	$(Q)icepack $< $(@D)/fpga.bin
	$(Q)gap=$$(($(call this,flash_offset) - $$(wc -c <$(@D)/fpga.bin))); \
	  [ $$gap -ge 0 ] || { echo '$*.flash_offset lies inside the configuration' >&2; exit 1; }; \
	  { cat $(@D)/fpga.bin; head -c $$gap /dev/zero | tr '\0' '\377'; cat $(@D)/app.img; } >$@

flash_ice40 = openFPGALoader $($(1).programmer) $(BUILD)/$(1)/top.bin
