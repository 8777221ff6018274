# The front door. Each folder's rules live in its rules.mk.

VERSION := 0.1.0
BUILD ?= build
VENV ?= $(BUILD)/venv
JOBS ?= $(shell nproc 2>/dev/null || echo 2)

SHELL := /bin/bash
.SHELLFLAGS := -eu -o pipefail -c
MAKEFLAGS += --no-builtin-rules --no-print-directory
.DELETE_ON_ERROR:
.SECONDARY:
.SECONDEXPANSION:
.DEFAULT_GOAL := all

# Recipes are echoed with V=1.
Q := $(if $(V),,@)
say = @printf '  %-8s %s\n' '$(1)' '$(2)'

# $(call setup,GROUPS) installs what the needs.txt files list for those groups.
setup = @VENV='$(VENV)' .ci/setup $(1) $(EXTRA_GROUPS)
# Keeps the caller's -j, and otherwise uses every core.
PARALLEL = $(if $(filter -j%,$(MAKEFLAGS)),,-j$(JOBS))

# Lists that the folders add to.
ALL :=
TESTS :=
SLOW_TESTS :=
TEST_NEEDS :=
SLOW_TEST_NEEDS :=
LINTS :=

include sim/host.mk
RULE_FILES := $(sort $(shell find hls rtl firmware sim constraints tests docs -name rules.mk 2>/dev/null))
include $(RULE_FILES)

.PHONY: all everything help clean

all: ## Build the tools and the example firmware
	$(call setup,run)
	@$(MAKE) $(PARALLEL) everything

everything: $(ALL)

clean: ## Remove everything that was built
	rm -rf $(BUILD)

help: ## List these targets
	@grep -hE '^[a-z-]+:.*## ' Makefile $(RULE_FILES) | sed -E 's/:.*## /|/' | sort \
	  | awk -F'|' '{ printf "  make %-14s %s\n", $$1, $$2 }'
