include tests/fuzz/fuzz.mk

IMAGE_SOURCES := $(call sources,sim/image sim/util) tests/image/known_leaks.c
IMAGE_SAMPLES := $(BUILD)/tests/image/samples

$(IMAGE_SAMPLES): tests/image/make-samples
	$(call say,SAMPLES,$@)
	$(Q)$< $@ || { rm -rf $@; exit 1; }

$(foreach test,$(wildcard tests/image/test_*.c), \
  $(eval $(call unit_test,$(test),$(IMAGE_SOURCES),$(IMAGE_LIBS))))
$(BUILD)/tests/image/test_formats: $(IMAGE_SAMPLES)
$(BUILD)/san/tests/image/% $(BUILD)/tidy/tests/image/%: \
  HOST_CPPFLAGS += -DSAMPLE_FOLDER='"$(IMAGE_SAMPLES)"'

$(eval $(call fuzzer,tests/image/fuzz_image.c,$(IMAGE_SOURCES),$(IMAGE_LIBS),$(IMAGE_SAMPLES),5000))
