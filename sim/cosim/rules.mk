# The SoC as C++, in two builds: `fast` for every run, and `traced` for --fst.
include sim/host/driver.mk
$(eval $(call uses_driver,sim/cosim))

VERILATED := $(BUILD)/verilated
VERILATED_LIBS := $(VERILATED)/fast.a $(VERILATED)/traced.a
VERILATOR_FLAGS := --cc -O3 -DSYNTHESIS --x-assign fast --x-initial 0 -fno-table \
  --timescale 1ps/1ps --top-module glcd_soc_sim -CFLAGS -I$(CURDIR)

# Each archive has the design and the shim; the traced one has Verilator's run-time library too.
# At -O1 a clock takes fewer instructions than at -O2, and its code fits a 32 KB cache.
$(VERILATED)/traced.a: private VERILATOR_FLAGS += --trace-fst --trace-max-array 32
$(VERILATED)/traced.a: private RUN_TIME = verilated.o verilated_threads.o verilated_fst_c.o \
  verilated_dpi.o

$(VERILATED)/%.a: $$(SOC_VERILATOR) sim/cosim/verilated_soc.cpp sim/cosim/verilated_soc.h \
  sim/rig/pins.h sim/cosim/rules.mk
	$(call say,VERILATE,$@)
	@rm -rf $@ $(VERILATED)/$* && mkdir -p $(VERILATED)/$*
	$(Q)verilator $(VERILATOR_FLAGS) --prefix V$* --Mdir $(VERILATED)/$* $(SOC_VERILATOR)
	$(Q)cp sim/cosim/verilated_soc.cpp $(VERILATED)/$*/$*_shim.cpp
	+$(Q)$(MAKE) -s -C $(VERILATED)/$* -f V$*.mk VM_PARALLEL_BUILDS=0 OPT_FAST=-O1 \
	  V$*__ALL.o $*_shim.o $(RUN_TIME)
	$(Q)$(AR) rcsD $@ $(VERILATED)/$*/*.o
