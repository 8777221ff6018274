include sim/host/driver.mk
$(eval $(call uses_driver,sim/tools/sim))

# The driver's own check says which settings cannot work.
SIM_SOURCES := $(call sources,sim/tools/sim sim/cosim sim/run sim/report sim/image) \
  $(RIG_SOURCES) firmware/driver/config.c firmware/driver/result.c
SIM_FIRMWARE := $(BUILD)/share/glcd-engine/viewer.elf $(BUILD)/share/glcd-engine/demo.elf

# $(call sim_parts,ARCHIVE) is the simulator with that build of the design.
sim_parts = $(call objects,$(SIM_SOURCES)) $(VERILATED)/$(1) $(VERILATED)/traced.a
SIM_LIBS = $(REPORT_LIBS) $(IMAGE_LIBS) -lelf -lz -lstdc++ -pthread

$(eval $(call program,$(BUILD)/bin/glcd-sim,$(call sim_parts,fast.a),$$(SIM_LIBS)))
$(BUILD)/bin/glcd-sim: | $(SIM_FIRMWARE)
ALL += $(BUILD)/bin/glcd-sim

# Only the profile matters here: a design that fails the run must still get its simulator.
$(eval $(call program,$(VERILATED)/trainer,$(call sim_parts,training.a),$$(SIM_LIBS) -lgcov))
$(VERILATED)/trained: $(VERILATED)/training.a | $(VERILATED)/trainer $(BUILD)/firmware/demo.elf
	$(call say,PROFILE,$(VERILATED)/fast)
	@rm -f $(VERILATED)/fast/*.gcda
	$(Q)for bus in 8bit serial; do $(VERILATED)/trainer --firmware $(BUILD)/firmware/demo.elf \
	  --panel sg12864 --bus $$bus --pacing safe --clock 2 --seconds 0.35 &>$@.log || true; done
	@touch $@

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
