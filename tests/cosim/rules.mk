include firmware/firmware.mk
include sim/host/driver.mk
include tests/fuzz/fuzz.mk
$(eval $(call uses_driver,tests/cosim))

MISBEHAVE := $(BUILD)/tests/cosim/misbehave.elf
$(eval $(call firmware_program,$(MISBEHAVE),tests/cosim/misbehave.c))
$(BUILD)/tidy/tests/cosim/misbehave.c.ok: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

$(BUILD)/tests/cosim/seed.elf: $(MISBEHAVE)
	$(Q)$(CROSS)strip --strip-debug $< -o $@

$(eval $(call fuzzer,tests/cosim/fuzz_firmware.c, \
  sim/cosim/elf_file.c sim/cosim/firmware.c sim/util/error.c,-lelf,$(BUILD)/tests/cosim/seed.elf))

TESTS += tests/cosim/firmware.sh
TEST_NEEDS += $(BUILD)/bin/glcd-sim $(MISBEHAVE)
