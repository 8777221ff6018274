include sim/host/driver.mk
$(eval $(call uses_driver,tests/rig))

$(foreach test,$(wildcard tests/rig/test_*.c), \
  $(eval $(call unit_test,$(test),tests/rig/fixture.c $(RIG_SOURCES))))
