LOAD_SOURCES := $(call sources,sim/tools/load sim/util) sim/cosim/elf_file.c $(LOADER_PROTOCOL)

$(eval $(call program,$(BUILD)/bin/glcd-load,$(call objects,$(LOAD_SOURCES)),-lelf))
ALL += $(BUILD)/bin/glcd-load
