include firmware/firmware.mk

$(foreach name,cases least, \
  $(eval $(call firmware_program,$(BUILD)/tests/soc/$(name).elf,tests/soc/$(name).c)))
$(BUILD)/tidy/tests/soc/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

$(BUILD)/tests/soc/sources.txt: $(SOC_RTL)
	@mkdir -p $(@D)
	$(Q)printf '%s\n' $^ >$@

TESTS += tests/soc/test_soc.sh tests/soc/test_synthesis.sh
TEST_NEEDS += $(BUILD)/bin/glcd-sim $(addprefix $(BUILD)/tests/soc/,cases.elf least.elf sources.txt)
