# The SoC as C++, in two builds: `fast` for every run, and `traced` for --fst.
include sim/host/driver.mk
$(eval $(call uses_driver,sim/cosim))

VERILATED := $(BUILD)/verilated
VERILATOR_FLAGS := --cc -O3 -DSYNTHESIS --x-assign fast --x-initial 0 -fno-table \
  --timescale 1ps/1ps --top-module glcd_soc_sim -CFLAGS -I$(CURDIR)

$(VERILATED)/traced/shim.cpp: private VERILATOR_FLAGS += --trace-fst --trace-max-array 32
$(VERILATED)/%/shim.cpp: $$(SOC_VERILATOR) sim/cosim/verilated_soc.cpp sim/cosim/verilated_soc.h \
  sim/rig/pins.h sim/cosim/rules.mk
	$(call say,VERILATE,$(@D))
	@rm -rf $(@D) && mkdir -p $(@D)
	$(Q)verilator $(VERILATOR_FLAGS) --prefix V$* --Mdir $(@D) $(SOC_VERILATOR)
	$(Q)cp sim/cosim/verilated_soc.cpp $@

# $(call compile_design,BUILD,FLAGS,MORE_OBJECTS) archives the design and the shim.
define compile_design
$(call say,CXX,$@)
@rm -f $@ $(<D)/*.o
+$(Q)$(MAKE) -s -C $(<D) -f V$(1).mk CXX=g++ VM_PARALLEL_BUILDS=0 OPT_FAST='$(2)' \
  V$(1)__ALL.o shim.o $(3)
$(Q)$(AR) qcsD $@ $(<D)/*.o
endef

# This one has Verilator's run-time library, for both.
$(VERILATED)/traced.a: $(VERILATED)/traced/shim.cpp
	$(call compile_design,traced,-O1,$(patsubst %,verilated%.o,_threads _fst_c _dpi) verilated.o)

# A clock is one long function, most of which is seldom needed, so a profile speeds it up.
# sim/tools/sim makes the profile with a simulator that has training.a in place of fast.a.
FAST_FLAGS := -O2 -fno-tree-vectorize

$(VERILATED)/training.a: $(VERILATED)/fast/shim.cpp
	$(call compile_design,fast,$(FAST_FLAGS) -fprofile-generate)

$(VERILATED)/fast.a: $(VERILATED)/fast/shim.cpp $(VERILATED)/trained
	$(call compile_design,fast,$(FAST_FLAGS) -fprofile-use)
