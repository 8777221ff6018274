ENGINE_RTL := $(wildcard rtl/engine/*.v) rtl/generated/glcd_engine_core.v

.PHONY: lint-engine
LINTS += lint-engine
lint-engine: $(ENGINE_RTL)
	$(Q)verilator --lint-only -Wall --top-module glcd_engine_wb $^
