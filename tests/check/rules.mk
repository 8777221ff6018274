# The shell tests run a sanitised glcd-check; the one for memory runs the real one.
$(eval $(call program,$(BUILD)/tests/check/glcd-check,$(call sanitized,$(CHECK_SOURCES)), \
  $(SANITIZE) $(CAPTURE_LIBS) $(REPORT_LIBS)))

TESTS += $(addprefix tests/check/test_,verdicts.sh files.sh refusals.sh outputs.sh streaming.sh)
TESTS += $(if $(wildcard ../shared/captures/README.md),tests/check/test_shared_captures.sh)
TEST_NEEDS += $(BUILD)/bin/glcd-check $(BUILD)/tests/check/glcd-check
