# The translator, and the engine's Verilog.

C2V_LIBS = $(shell llvm-config-14 --ldflags --libs) -lz3 -lglib-2.0
$(call everywhere,hls/c2v/%): \
  HOST_CPPFLAGS += -isystem $(shell llvm-config-14 --includedir) $(call system_headers,glib-2.0)
$(call program,$(BUILD)/bin/c2v,obj,hls/c2v lib.a,$$(C2V_LIBS))
$(BUILD)/obj/hls/c2v/testbench.o: $(wildcard hls/c2v/testbench/*)

ENGINE_CORE := rtl/generated/glcd_engine_core.v
ENGINE_CHECKSUM := rtl/generated/source.sha256
ENGINE_C := $(call sources,hls/engine)
ENGINE_SOURCE := $(ENGINE_C) $(sort $(wildcard hls/engine/*.h hls/engine/include/*.h))
ENGINE_SOURCE_SUM := $(firstword $(shell cat $(ENGINE_SOURCE) 2>/dev/null | sha256sum 2>/dev/null))

$(BUILD)/hls/glcd_engine_core.v: $(ENGINE_SOURCE) $(BUILD)/bin/c2v
	$(call making,C2V)
	$(Q)$(BUILD)/bin/c2v $(ENGINE_C) -I . --top glcd_engine_step --module glcd_engine_core -o $@

define adopt_translation
@mkdir -p $(dir $(ENGINE_CORE))
$(Q)cmp -s $(BUILD)/hls/glcd_engine_core.v $(ENGINE_CORE) \
  || cp $(BUILD)/hls/glcd_engine_core.v $(ENGINE_CORE)
$(Q)echo $(ENGINE_SOURCE_SUM) >$(ENGINE_CHECKSUM)
endef

# The Verilog is committed with a checksum of its C, so a build needs the translator only once
# that C has changed.
ifneq ($(ENGINE_SOURCE_SUM) $(ENGINE_CORE),$(file <$(ENGINE_CHECKSUM)) $(wildcard $(ENGINE_CORE)))
EXTRA_GROUPS += hls
$(ENGINE_CORE): $(BUILD)/hls/glcd_engine_core.v FORCE
	$(adopt_translation)
endif

.PHONY: hls
hls: ## Translate the engine's C into rtl/generated
	$(call setup,run hls)
	@$(MAKE) $(PARALLEL) $(BUILD)/hls/glcd_engine_core.v
	$(adopt_translation)
