# ONLY=text keeps the test programs whose path holds that text.
chosen = $(if $(ONLY),$(foreach test,$(1),$(if $(findstring $(ONLY),$(test)),$(test))),$(1))
RUN_TESTS = BUILD='$(BUILD)' VENV='$(VENV)' JOBS='$(JOBS)' MAKEFLAGS= tests/run

.PHONY: test test-slow run-tests run-slow-tests

test: ## Run the tests (ONLY=text picks some by path)
	$(call setup,run test)
	@$(MAKE) $(PARALLEL) run-tests

test-slow: ## Run the tests that take minutes: bitstreams, netlists, proofs
	$(call setup,run test bitstream)
	@$(MAKE) $(PARALLEL) run-slow-tests

run-tests: $$(call chosen,$$(TESTS)) $$(TEST_NEEDS)
	@$(RUN_TESTS) $(call chosen,$(TESTS))

run-slow-tests: $$(call chosen,$$(SLOW_TESTS)) $$(SLOW_TEST_NEEDS)
	@TEST_TIMEOUT=1800 $(RUN_TESTS) $(call chosen,$(SLOW_TESTS))
