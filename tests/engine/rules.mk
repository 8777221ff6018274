$(foreach test,$(wildcard tests/engine/test_*.c), \
  $(eval $(call unit_test,$(test),tests/engine/probe.c $(call sources,sim/native hls/engine))))

TESTS += tests/engine/test_generated.sh tests/engine/test_reference.sh
TEST_NEEDS += $(BUILD)/hls/glcd_engine_core.v rtl/generated/glcd_engine_core.v
