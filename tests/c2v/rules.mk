$(eval $(call program,$(BUILD)/tests/c2v/generate,\
  $(call objects,tests/c2v/generate.c sim/util/error.c sim/util/parse.c)))

TESTS += $(wildcard tests/c2v/test_*.sh)
TEST_NEEDS += $(BUILD)/bin/c2v $(BUILD)/tests/c2v/generate $(BUILD)/obj/tests/c2v/vectors.o
