# The driver library, the BSP, and an ELF for each folder of firmware/examples.
include firmware/firmware.mk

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
  $$(call firmware_objects,$$(call sources,firmware/driver firmware/gfx) $$(FIRMWARE_GENERATED))
$(BUILD)/firmware/libbsp.a: \
  $(call firmware_objects,$(call sources,firmware/bsp) $(wildcard firmware/bsp/*.S))

$(FIRMWARE_LIBS):
	$(call say,RV-AR,$@)
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(CROSS)gcc-ar qcsD $@ $^

$(BUILD)/rv32/$(BUILD)/%: FIRMWARE_CPPFLAGS += -Ifirmware/driver
# The C library refers to the BSP only after link-time optimisation has dropped what looks unused.
$(BUILD)/rv32/firmware/bsp/%: FIRMWARE_CFLAGS += -fno-lto
$(BUILD)/tidy/firmware/bsp/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

PANEL ?= sg12864
BUS ?= 8bit
PACING ?= safe
READS ?= 0

# $(call choice,VARIABLE,NAMES) is the variable's value, and stops make unless that is one of NAMES.
choice = $(if $(and $(filter 1,$(words $($(1)))),$(filter $($(1)),$(2))),$($(1)), \
  $(error $(1)=$($(1)) is not one of: $(strip $(2))))
# The names of an enum in glcd.h, as the tools spell them, and the way back.
enum_names = $(shell sed -nE 's/^ +GLCD_$(1)_([A-Z0-9_]+)[ ,].*/\1/p' firmware/include/glcd.h \
  | tr 'A-Z_' 'a-z-')
enum_define = -DBSP_$(1)=GLCD_$(1)_$(shell echo $(call choice,$(1),$(call enum_names,$(1))) \
  | tr 'a-z-' 'A-Z_')
SETTINGS = $(foreach name,PANEL BUS PACING,$(call enum_define,$(name))) \
  -DBSP_ALLOW_READS=$(call choice,READS,0 1)

$(BUILD)/firmware/settings.txt: FORCE
	$(call remember,$(SETTINGS))

$(BUILD)/rv32/firmware/bsp/settings.o: $(BUILD)/firmware/settings.txt
$(BUILD)/rv32/firmware/bsp/settings.o: FIRMWARE_CPPFLAGS += $(SETTINGS)
