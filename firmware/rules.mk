# The driver library, the BSP, and an ELF for each folder of firmware/examples.
include firmware/firmware.mk firmware/sdk/settings.mk

EXAMPLES := $(sort $(notdir $(patsubst %/,%,$(dir $(wildcard firmware/examples/*/*.c)))))
EXAMPLE_ELFS := $(EXAMPLES:%=$(BUILD)/firmware/%.elf)
ALL += $(FIRMWARE_LIBS) $(EXAMPLE_ELFS)

.PHONY: firmware firmware-files
firmware: ## Build the driver and the examples alone (PANEL=, BUS=, PACING=, READS=1)
	@command -v $(CROSS)gcc >/dev/null || { echo 'make firmware needs $(CROSS)gcc and picolibc;' \
	  'on Debian: apt-get install' $$(awk '{ print $$3 }' firmware/needs.txt) >&2; exit 1; }
	@$(MAKE) $(PARALLEL) firmware-files

firmware-files: $(FIRMWARE_LIBS) $(EXAMPLE_ELFS)
	@:

# An example's generated C is listed in EXAMPLE_GENERATED_name.
example_sources = $(call sources,firmware/examples/$(1)) $(EXAMPLE_GENERATED_$(1))

$(foreach elf,$(EXAMPLE_ELFS),$(eval $(call firmware_program,$(elf))))
$(EXAMPLE_ELFS): $$(call firmware_objects,$$(call example_sources,$$(basename $$(@F))))

$(BUILD)/firmware/libglcd.a: \
  $$(call firmware_objects,$$(call sources,$(GLCD_SOURCE_FOLDERS)) $$(FIRMWARE_GENERATED))
$(BUILD)/firmware/libbsp.a: \
  $(call firmware_objects,$(call sources,firmware/bsp) $(wildcard firmware/bsp/*.S))

$(FIRMWARE_LIBS):
	$(call say,RV-AR,$@)
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(CROSS)gcc-ar qcsD $@ $^

$(BUILD)/rv32/$(BUILD)/%: FIRMWARE_CPPFLAGS += -Ifirmware/driver
$(BUILD)/rv32/firmware/bsp/%: FIRMWARE_CFLAGS += $(GLCD_BSP_FLAGS)
$(BUILD)/tidy/firmware/bsp/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

$(BUILD)/firmware/settings.txt: FORCE
	$(call remember,$(SETTINGS))

$(BUILD)/rv32/firmware/bsp/settings.o: $(BUILD)/firmware/settings.txt
$(BUILD)/rv32/firmware/bsp/settings.o: FIRMWARE_CPPFLAGS += $(SETTINGS)
