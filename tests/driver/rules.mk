include sim/host/driver.mk
$(eval $(call uses_driver,tests/driver firmware/driver))

DRIVER_TEST_SOURCES := tests/driver/fixture.c tests/driver/scene.c $(BENCH_SOURCES) \
  $(call sources,firmware/driver) $(CHARSETS)
$(foreach test,$(wildcard tests/driver/test_*.c), \
  $(eval $(call unit_test,$(test),$(DRIVER_TEST_SOURCES))))

# Without sanitizers, as it simulates half an hour.
$(eval $(call program,$(BUILD)/tests/driver/campaign, \
  $(call objects,tests/driver/campaign.c $(DRIVER_TEST_SOURCES)),-lcmocka))
SLOW_TESTS += $(BUILD)/tests/driver/campaign
