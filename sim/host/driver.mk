# What a folder needs to run the driver on the build machine. Include it from any rules.mk.
ifndef BENCH_SOURCES

# $(eval $(call uses_driver,FOLDERS)) lets their C include the driver's and the BSP's headers.
DRIVER_CPPFLAGS := -DGLCD_HOST -Ifirmware/include -Ihls/engine/include -Ifirmware/bsp
uses_driver = $(foreach tree,obj san fuzz tidy,$(addprefix $(BUILD)/$(tree)/,$(1:=/%))): \
  HOST_CPPFLAGS += $(DRIVER_CPPFLAGS)

RIG_SOURCES := $(call sources,sim/rig sim/model sim/util)
# With sim/host/bench.h, the native engine and a rig stand in for the hardware.
BENCH_SOURCES := sim/host/bench.c $(call sources,sim/native hls/engine) $(RIG_SOURCES)

endif
