# How firmware is compiled and linked. Include it from any rules.mk that builds some.
ifndef FIRMWARE_MK
FIRMWARE_MK := 1

include firmware/sdk/flags.mk

CROSS ?= $(GLCD_SOC_CROSS)
FIRMWARE_ARCH := $(GLCD_SOC_ARCH)
FIRMWARE_CPPFLAGS = $(GLCD_INCLUDE_FOLDERS:%=-I%) -Ifirmware/bsp -I.
FIRMWARE_CFLAGS = -std=c11 $(GLCD_CODE_FLAGS) $(WARNINGS)
FIRMWARE_LDFLAGS = $(GLCD_SOC_LINK_FLAGS)
FIRMWARE_LIBS := $(BUILD)/firmware/libbsp.a $(BUILD)/firmware/libglcd.a

# For clang-tidy: $(BUILD)/tidy/FOLDER/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)
PICOLIBC_INCLUDE = $(dir $(filter %/picolibc.h, \
  $(shell $(CROSS)gcc $(FIRMWARE_ARCH) -M -include picolibc.h -xc /dev/null)))
FIRMWARE_TIDY_FLAGS = -std=c11 --target=riscv32-unknown-elf -march=rv32i \
  -isystem $(PICOLIBC_INCLUDE) $(FIRMWARE_CPPFLAGS)

# Maps C and assembly files, generated ones too, to objects.
firmware_objects = $(patsubst %,$(BUILD)/rv32/%.o,$(basename $(1)))

# $(eval $(call firmware_program,ELF,SOURCES,LINK_FLAGS)): links the BSP and the driver in. More
# objects can be given as prerequisites of ELF.
define firmware_program
$(1): $(call firmware_objects,$(2)) $(FIRMWARE_LIBS) firmware/bsp/bsp.ld
	$$(call say,RV-LINK,$$@)
	@mkdir -p $$(@D)
	$$(Q)$$(call firmware_link,$$(PROGRAM_FLAGS))
$(1): private PROGRAM_FLAGS = $(3)
endef

firmware_link = $(CROSS)gcc $(FIRMWARE_ARCH) $(FIRMWARE_CFLAGS) $(FIRMWARE_LDFLAGS) $(1) \
  -T $(filter %.ld,$^) $(filter %.o,$^) \
  -Wl,--start-group $(filter %.a,$^) -lc -lgcc -Wl,--end-group -o $@

define firmware_compile
$(call say,RV-CC,$<)
@mkdir -p $(@D)
$(Q)$(CROSS)gcc $(FIRMWARE_ARCH) $(FIRMWARE_CPPFLAGS) $(FIRMWARE_CFLAGS) -MMD -MP -c $< -o $@
endef

$(BUILD)/rv32/%.o: %.c
	$(firmware_compile)

$(BUILD)/rv32/%.o: %.S
	$(firmware_compile)

# $(call remember,TEXT) is the recipe of a file that depends on FORCE and changes only with TEXT.
remember = @mkdir -p $(@D); echo '$(1)' | cmp -s - $@ || echo '$(1)' >$@
.PHONY: FORCE
FORCE:

-include $(shell find $(BUILD)/rv32 -name '*.d' 2>/dev/null)
endif
