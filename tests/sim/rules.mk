TESTS += $(addprefix tests/sim/,matrix.sh show.sh faults.sh arguments.sh interactive.sh)
TEST_NEEDS += $(BUILD)/bin/glcd-sim $(BUILD)/bin/glcd-check
SLOW_TESTS += tests/sim/matrix-timed.sh
SLOW_TEST_NEEDS += $(BUILD)/bin/glcd-sim

.PHONY: test-matrix
test-matrix: ## Co-simulate every panel, bus, pacing and clock; too long for CI
	$(call setup,run test)
	@$(MAKE) $(PARALLEL) $(BUILD)/bin/glcd-sim
	@TEST_TIMEOUT=14400 $(RUN_TESTS) tests/sim/matrix-all.sh
