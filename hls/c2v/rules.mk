# The translator. Its output is committed, so only `make hls` and the tests build it.

C2V_SOURCES := $(call sources,hls/c2v) sim/util/error.c sim/util/output.c sim/util/parse.c
C2V_INCLUDES = $(patsubst -I%,-isystem %,-I$(shell llvm-config-14 --includedir) \
  $(shell pkg-config --cflags-only-I glib-2.0))
C2V_LIBRARIES = $(shell llvm-config-14 --ldflags --libs) -lz3 -lglib-2.0

$(BUILD)/obj/hls/c2v/%.o $(BUILD)/tidy/hls/c2v/%: HOST_CPPFLAGS += $(C2V_INCLUDES)
$(eval $(call program,$(BUILD)/bin/c2v,$(call objects,$(C2V_SOURCES)),$$(C2V_LIBRARIES)))
