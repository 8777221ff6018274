include tests/fuzz/fuzz.mk

PLAYBACK_SOURCES := tests/capture/playback.c $(call sources,sim/capture sim/util)
capture_fuzzer = $(eval $(call fuzzer,tests/capture/fuzz_$(1).c,$(PLAYBACK_SOURCES), \
  $(CAPTURE_LIBS),$(2),3000))

$(foreach test,$(wildcard tests/capture/test_*.c), \
  $(eval $(call unit_test,$(test),$(PLAYBACK_SOURCES),$(CAPTURE_LIBS))))
$(call capture_fuzzer,vcd,tests/capture/seeds/bus.vcd)
$(call capture_fuzzer,csv,$(wildcard tests/capture/seeds/*.csv))
$(call capture_fuzzer,sigrok,tests/capture/seeds/session.txt $(BUILD)/tests/capture/seed.sr)

$(BUILD)/tests/capture/seed.sr: tests/capture/seeds/session.txt
	@mkdir -p $@.parts
	$(Q)cp $< $@.parts/metadata && printf 00112233 >$@.parts/logic-1-1
	$(Q)rm -f $@ && zip -qjX $@ $@.parts/*

$(eval $(call program,$(BUILD)/tests/capture/bench, \
  $(call objects,tests/capture/bench.c $(call sources,sim/util))))

CAPTURE_MB ?= 1000
.PHONY: bench-capture
bench-capture: ## Measure glcd-check's speed and memory on VCDs of CAPTURE_MB (1000)
	$(call setup,run)
	@$(MAKE) $(PARALLEL) $(BUILD)/bin/glcd-check $(BUILD)/tests/capture/bench
	@$(BUILD)/tests/capture/bench $(BUILD)/bin/glcd-check $(BUILD)/bench-capture.vcd $(CAPTURE_MB)
