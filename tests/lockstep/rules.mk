# Built without sanitisers, for speed; tests/engine runs the same C with them.

LOCKSTEP := $(BUILD)/tests/lockstep
LOCKSTEP_VERILATE = verilator --cc -O3 -fno-table --Mdir $(LOCKSTEP)/verilated $(ENGINE_RTL)
VERILATOR_INCLUDE = $(shell verilator --getenv VERILATOR_ROOT)/include

# One translation unit, so that Verilator's headers are read once.
$(LOCKSTEP)/verilated_engine.o: tests/lockstep/verilated_engine.cpp $$(ENGINE_RTL) \
  $(wildcard tests/lockstep/*.h hls/engine/*.h)
	$(call say,VERILATE,$@)
	@rm -rf $(LOCKSTEP)/verilated && mkdir -p $(@D)
	$(Q)$(LOCKSTEP_VERILATE) --top-module glcd_engine_core --prefix Vcore
	$(Q)$(LOCKSTEP_VERILATE) --top-module glcd_engine_wb --prefix Vwrapper
	$(Q)printf '#include "%s"\n' verilated.cpp verilated_threads.cpp $(LOCKSTEP)/verilated/*.cpp $< \
	  >$(@:.o=_all.cpp)
	$(Q)$(CXX) -std=c++17 -O1 -I. -I$(LOCKSTEP)/verilated -isystem $(VERILATOR_INCLUDE) \
	  -isystem $(VERILATOR_INCLUDE)/vltstd -c $(@:.o=_all.cpp) -o $@

$(eval $(call program,$(LOCKSTEP)/test_lockstep,$(LOCKSTEP)/verilated_engine.o \
  $(call objects,$(call sources,tests/lockstep hls/engine sim/native)),-lcmocka -lstdc++ -lm -pthread))
TESTS += $(LOCKSTEP)/test_lockstep
