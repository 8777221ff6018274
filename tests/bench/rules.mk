include firmware/firmware.mk
include sim/host/driver.mk
$(eval $(call uses_driver,tests/bench))
$(BUILD)/tidy/tests/bench/firmware/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)

BENCHMARK := $(BUILD)/tests/bench
$(eval $(call program,$(BENCHMARK)/workloads,$(call objects,tests/bench/workloads.c \
  firmware/driver/utf8.c $(call sources,firmware/gfx sim/util)),-lm))
$(eval $(call program,$(BENCHMARK)/floor, \
  $(call objects,tests/bench/floor.c $(call sources,sim/image sim/util)),$$(IMAGE_LIBS) -lm))
$(foreach name,bitbang cpu_cost, \
  $(eval $(call firmware_program,$(BENCHMARK)/$(name).elf,tests/bench/firmware/$(name).c)))

$(BUILD)/bench/workloads/noise/00.pbm: $(BENCHMARK)/workloads
	@mkdir -p $(BUILD)/bench/workloads
	$(Q)$< $(BUILD)/bench/workloads

BENCHMARK_NEEDS := $(BUILD)/bin/glcd-sim $(BUILD)/bench/workloads/noise/00.pbm \
  $(addprefix $(BENCHMARK)/,floor bitbang.elf cpu_cost.elf)
TESTS += tests/bench/test_costs.sh
TEST_NEEDS += $(BENCHMARK_NEEDS)

.PHONY: bench
bench: ## Measure speed and size (WORKLOADS=folder for your own pictures)
	$(call setup,run test bench)
	@$(MAKE) -s $(PARALLEL) $(BENCHMARK_NEEDS)
	@BUILD='$(BUILD)' tests/bench/run $(if $(WORKLOADS),'$(WORKLOADS)')
