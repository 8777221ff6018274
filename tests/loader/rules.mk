include tests/fuzz/fuzz.mk

LOADER_UNDER_TEST := tests/loader/fake_board.c firmware/loader/loader.c $(LOADER_PROTOCOL)
$(eval $(call unit_test,tests/loader/test_loader.c,$(LOADER_UNDER_TEST)))
$(eval $(call fuzzer,tests/loader/fuzz_loader.c,$(LOADER_UNDER_TEST),,,10000))

TESTS += tests/loader/test_glcd_load.sh
TEST_NEEDS += $(BUILD)/bin/glcd-load $(BUILD)/firmware/hello.elf
