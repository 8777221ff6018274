include firmware/firmware.mk
include sim/host/driver.mk
$(eval $(call uses_driver,tests/host))

$(eval $(call firmware_program,$(BUILD)/tests/host/probe.elf,tests/host/probe.c))
$(eval $(call host_program,$(BUILD)/tests/host/probe,tests/host/probe.c))

TESTS += tests/host/bsp.sh
TEST_NEEDS += $(BUILD)/tests/host/probe $(BUILD)/tests/host/probe.elf $(BUILD)/bin/glcd-sim
