# Format and static checks of every C file and script. Folders add their own checks to LINTS.

in_tree = $(sort $(shell find hls rtl firmware sim constraints tests docs .ci -type f $(1) 2>/dev/null))
C_FILES = $(call in_tree,\( -name '*.[ch]' -o -name '*.cpp' \))
SCRIPTS = $(shell grep -lE '^(.!/.*(ba| )sh$$|. shellcheck shell)' $(call in_tree,))

# A folder whose C is not for the build machine sets TIDY_FLAGS for $(BUILD)/tidy/FOLDER/%.
TIDY_FLAGS = -std=c11 $(HOST_CPPFLAGS)

.PHONY: lint run-lints format lint-format lint-tidy lint-shell

lint: ## Check format, C, Verilog and scripts
	$(call setup,run test lint)
	@$(MAKE) $(PARALLEL) run-lints

run-lints: lint-format lint-tidy lint-shell $$(LINTS)
	@echo 'lint: clean'

format: ## Format all C in place
	$(Q)clang-format-14 -i $(C_FILES)

lint-format:
	$(Q)clang-format-14 --dry-run -Werror $(C_FILES)

# grep -q leaves at its first match. Under pipefail the writer's SIGPIPE then fails the line at random.
lint-shell:
	$(Q)shellcheck -x $(SCRIPTS)
	$(Q)! grep -nE '[^|]\| *grep( +-[A-Za-z]+)* +-[A-Za-z]*q' $(SCRIPTS) \
	  || { echo 'error: a pipe into grep -q; write grep -q PATTERN <(COMMAND)'; exit 1; }

lint-tidy: $(patsubst %,$(BUILD)/tidy/%.ok,$(filter %.c,$(C_FILES)))

HEADERS := $(filter %.h,$(C_FILES))
$(BUILD)/tidy/%.ok: % .clang-tidy $(HEADERS)
	$(call say,TIDY,$<)
	@mkdir -p $(@D)
	$(Q)clang-tidy-14 --quiet $< -- $(TIDY_FLAGS) 2>&1 | sed '/^[0-9]* warnings* generated/d'
	@touch $@
