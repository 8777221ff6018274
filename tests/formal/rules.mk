SLOW_TESTS += tests/formal/test_proofs.sh
SLOW_TEST_NEEDS += rtl/generated/glcd_engine_core.v

.PHONY: prove
prove: ## Prove the engine's timing and bus rules, for any traffic
	$(call setup,run test)
	@$(MAKE) $(PARALLEL) rtl/generated/glcd_engine_core.v
	@$(RUN_TESTS) tests/formal/test_proofs.sh
