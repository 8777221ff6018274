include tests/fuzz/fuzz.mk

$(foreach test,$(wildcard tests/model/test_*.c),\
  $(eval $(call unit_test,$(test),tests/model/host.c $(call sources,sim/model))))
$(eval $(call fuzzer,tests/model/fuzz_pins.c,$(call sources,sim/model),,,10000))

TESTS += tests/model/test_library.sh
TEST_NEEDS += $(BUILD)/lib/libglcd-model.a
