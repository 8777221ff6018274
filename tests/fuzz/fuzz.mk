# libFuzzer targets, under ASan and UBSan. A rules.mk includes this file and then has:
#
#   $(eval $(call fuzzer,tests/AREA/fuzz_NAME.c,OTHER_C_FILES,LINK_FLAGS,SEEDS,RUNS))
#
# SEEDS (optional) are files or folders of first inputs; make builds those that have a rule.
# fuzz_NAME.dict beside the C file is used if it exists. `make test` tries RUNS inputs (default
# 20000) from a fixed seed. `make fuzz` runs each target for FUZZ_SECONDS and keeps its corpus.
ifndef FUZZ_CC

FUZZ_CC := clang-14
FUZZ_SECONDS ?= 60
FUZZERS :=

fuzzed = $(patsubst %.c,$(BUILD)/fuzz/%.o,$(1))

$(BUILD)/fuzz/%.o: override CC = $(FUZZ_CC)
$(BUILD)/fuzz/%.o: %.c
	$(call say,CC-FUZZ,$<)
	@mkdir -p $(@D)
	$(Q)$(HOST_COMPILE) -O1 $(SANITIZE) -fsanitize=fuzzer-no-link

# The test is a two-line script that hands tests/fuzz/run its arguments.
define fuzzer
$(call program,$(BUILD)/fuzz/$(1:.c=),$(call fuzzed,$(1) $(2)),$(SANITIZE) -fsanitize=fuzzer $(3))
$(BUILD)/fuzz/$(1:.c=): private override CC = $(FUZZ_CC)
$(BUILD)/$(1:.c=): $(BUILD)/fuzz/$(1:.c=) $(4) $(lastword $(MAKEFILE_LIST))
	@mkdir -p $$(@D)
	$$(Q)printf '#!/bin/sh\nexec tests/fuzz/run %s\n' \
	  '$$< $(1:.c=.dict) $(or $(strip $(5)),20000) $(strip $(4))' >$$@
	$$(Q)chmod +x $$@
TESTS += $(BUILD)/$(1:.c=)
FUZZERS += $(BUILD)/$(1:.c=)
endef

.PHONY: fuzz run-fuzzers

fuzz: ## Fuzz each parser for FUZZ_SECONDS (ONLY=text picks some by path)
	$(call setup,run test)
	@$(MAKE) $(PARALLEL) run-fuzzers

run-fuzzers: $$(call chosen,$$(FUZZERS))
	@FUZZ_FOR=$(FUZZ_SECONDS) TEST_TIMEOUT=$$(($(FUZZ_SECONDS) + 600)) $(RUN_TESTS) $^

-include $(shell find $(BUILD)/fuzz -name '*.d' 2>/dev/null)

endif
