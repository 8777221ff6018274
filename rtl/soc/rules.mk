# The SoC's sources. Verilator takes SOC_VERILATOR, with glcd_soc_sim as the top.

SOC_CPU := $(BUILD)/cpu/VexRiscv_Min.v
SOC_RTL := $(filter-out %_sim.v,$(sort $(wildcard rtl/soc/*.v))) \
  $(sort $(wildcard rtl/engine/*.v rtl/generated/*.v)) $(SOC_CPU)
SOC_VERILATOR := rtl/soc/cpu.vlt rtl/soc/glcd_soc_sim.v $(SOC_RTL)

# Its "verilator public" marks keep Verilator from optimising, so they are dropped.
$(SOC_CPU): rtl/soc/needs.txt
	$(call say,CPU,$@)
	@mkdir -p $(@D)
	@compgen -G '$(VENV)/lib/*/site-packages/pythondata_cpu_vexriscv' >/dev/null \
	  || VENV='$(VENV)' .ci/setup run
	$(Q)sed -e 's|/\* verilator public \*/||' \
	  $(VENV)/lib/*/site-packages/pythondata_cpu_vexriscv/verilog/$(@F) >$@

.PHONY: lint-soc
LINTS += lint-soc
lint-soc: $(SOC_VERILATOR)
	$(Q)verilator --lint-only -Wall --default-language 1364-2005 --top-module glcd_soc_sim $^
