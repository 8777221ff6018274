include sim/host/driver.mk
$(eval $(call uses_driver,sim/tools/sim))

# The driver's own check says which settings cannot work.
SIM_SOURCES := $(call sources,sim/tools/sim sim/cosim sim/run sim/report sim/image) \
  $(RIG_SOURCES) firmware/driver/config.c firmware/driver/result.c
SIM_FIRMWARE := $(BUILD)/share/glcd-engine/viewer.elf $(BUILD)/share/glcd-engine/demo.elf

$(eval $(call program,$(BUILD)/bin/glcd-sim,$(call objects,$(SIM_SOURCES)) $(VERILATED_LIBS), \
  $$(REPORT_LIBS) $$(IMAGE_LIBS) -lelf -lz -lstdc++ -pthread))
$(BUILD)/bin/glcd-sim: | $(SIM_FIRMWARE)
ALL += $(BUILD)/bin/glcd-sim

$(BUILD)/share/glcd-engine/demo.elf: $(BUILD)/firmware/demo.elf
	@mkdir -p $(@D)
	$(Q)cp $< $@

.PHONY: run
run: ## Run the demo in co-simulation (PANEL=, BUS=, PACING=, ARGS= for glcd-sim)
	$(call setup,run)
	@$(MAKE) $(PARALLEL) $(BUILD)/bin/glcd-sim
	$(Q)$(BUILD)/bin/glcd-sim --panel '$(PANEL)' --bus '$(BUS)' --pacing '$(PACING)' \
	  --screenshot $(BUILD)/demo.png --vcd $(BUILD)/demo.vcd $(ARGS)
	@echo 'The glass is in $(BUILD)/demo.png, and the pins are in $(BUILD)/demo.vcd.'
