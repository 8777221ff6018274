CHECK_SOURCES := $(call sources,sim/tools/check sim/capture sim/report sim/model sim/util)

$(eval $(call program,$(BUILD)/bin/glcd-check,$(call objects,$(CHECK_SOURCES)), \
  $(CAPTURE_LIBS) $(REPORT_LIBS)))
ALL += $(BUILD)/bin/glcd-check
