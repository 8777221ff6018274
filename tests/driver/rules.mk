include sim/host/driver.mk
$(eval $(call uses_driver,tests/driver))

# These tests simulate minutes, so what runs in every clock is left unsanitised here; the tests of
# the engine and the host build cover it.
CLOCKED_SOURCES := sim/host/bench.c $(call sources,sim/native hls/engine)
DRIVER_TEST_SOURCES := tests/driver/fixture.c tests/driver/scene.c $(RIG_SOURCES) \
  $(call sources,firmware/driver) $(CHARSETS)
$(foreach test,$(wildcard tests/driver/test_*.c), \
  $(eval $(call unit_test,$(test),$(DRIVER_TEST_SOURCES))) \
  $(eval $(BUILD)/$(test:.c=): $(call objects,$(CLOCKED_SOURCES))))

$(eval $(call program,$(BUILD)/tests/driver/campaign, \
  $(call objects,tests/driver/campaign.c $(DRIVER_TEST_SOURCES) $(CLOCKED_SOURCES)),-lcmocka))
SLOW_TESTS += $(BUILD)/tests/driver/campaign

TESTS += tests/driver/test_size.sh
TEST_NEEDS += $(BUILD)/firmware/hello.elf $(BUILD)/firmware/chinese.elf
