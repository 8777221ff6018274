# Host builds: firmware compiled for the build machine, with sanitizers and without optimisation.
include sim/host/driver.mk
$(eval $(call uses_driver,sim/host firmware/driver))

# The engine and the model are not what is being debugged, so they stay fast.
HOST_BOARD := $(sort $(call sources,sim/host sim/run sim/report) $(BENCH_SOURCES))
HOST_FIRMWARE = $(call sources,firmware/driver firmware/gfx) $(FIRMWARE_GENERATED)
debuggable = $(patsubst %.c,$(BUILD)/debug/%.o,$(1))

$(BUILD)/debug/%.o: HOST_CPPFLAGS += $(DRIVER_CPPFLAGS) -Ifirmware/driver
$(BUILD)/debug/%.o: %.c
	$(call say,CC-HOST,$<)
	@mkdir -p $(@D)
	$(Q)$(HOST_COMPILE) -O0 -g3 $(SANITIZE)

$(BUILD)/lib/libglcd-host.a: $(call objects,$(HOST_BOARD)) $$(call debuggable,$$(HOST_FIRMWARE))
	$(call say,AR,$@)
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) qcsD $@ $^

HOST_LINK_FLAGS = $(SANITIZE) -Wl,--wrap=main -Wl,--wrap=exit $(REPORT_LIBS)

# $(eval $(call host_program,PATH,SOURCES))
host_program = $(call program,$(1),$(call debuggable,$(2)) $(BUILD)/lib/libglcd-host.a, \
  $$(HOST_LINK_FLAGS))

$(foreach name,$(EXAMPLES),$(eval $(call host_program,$(BUILD)/host/$(name), \
  $(call sources,firmware/examples/$(name)))))

APP ?= demo

.PHONY: host
host: ## Build an example for this machine, to debug with gdb and sanitizers (APP=name)
	$(call setup,run)
	@$(MAKE) $(PARALLEL) $(BUILD)/host/$(call choice,APP,$(EXAMPLES))
	@echo '$(BUILD)/host/$(APP) is ready; --help lists its options.'

-include $(shell find $(BUILD)/debug -name '*.d' 2>/dev/null)
