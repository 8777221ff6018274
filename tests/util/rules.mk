include tests/fuzz/fuzz.mk

$(foreach test,$(wildcard tests/util/test_*.c), \
  $(eval $(call unit_test,$(test),tests/util/scratch.c $(call sources,sim/util),-pthread)))
$(eval $(call fuzzer,tests/util/fuzz_text.c,sim/util/text.c sim/util/error.c,,,5000))
