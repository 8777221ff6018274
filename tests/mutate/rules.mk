# The native tests of the engine and the model, as they are named in a tree built in build/.
MUTATE_TESTS = $(patsubst $(BUILD)/%,build/%, \
  $(filter $(foreach area,engine driver model,$(BUILD)/tests/$(area)/test_%),$(TESTS)))

.PHONY: mutate
mutate: ## Plant faults in the engine and the model, and see that tests catch each (ONLY=text)
	$(call setup,run test)
	@JOBS='$(JOBS)' tests/mutate/run tests/mutate/faults.txt $(MUTATE_TESTS)

TESTS += tests/mutate/test_mutate.sh
