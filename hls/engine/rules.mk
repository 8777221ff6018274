ENGINE_CORE := rtl/generated/glcd_engine_core.v
ENGINE_C := $(call sources,hls/engine)

$(BUILD)/hls/glcd_engine_core.v: $(ENGINE_C) $(wildcard hls/engine/*.h hls/engine/include/*.h) \
  $(BUILD)/bin/c2v
	$(call say,C2V,$@)
	@mkdir -p $(@D)
	$(Q)$(BUILD)/bin/c2v $(ENGINE_C) -I . --top glcd_engine_step --module glcd_engine_core -o $@

# The committed Verilog follows the C, and keeps its date while its text is the same.
$(ENGINE_CORE): $(BUILD)/hls/glcd_engine_core.v
	@mkdir -p $(@D)
	$(Q)cmp -s $< $@ || cp $< $@

.PHONY: hls
hls: ## Translate the engine's C into rtl/generated
	$(call setup,run test)
	@$(MAKE) $(PARALLEL) $(BUILD)/hls/glcd_engine_core.v
	@mkdir -p $(dir $(ENGINE_CORE))
	$(Q)cmp -s $(BUILD)/hls/glcd_engine_core.v $(ENGINE_CORE) || cp $(BUILD)/hls/glcd_engine_core.v $(ENGINE_CORE)
