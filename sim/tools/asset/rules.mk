ASSET_SOURCES := $(call sources,sim/tools/asset sim/image sim/util) firmware/driver/utf8.c
ASSET_LIBS := $(IMAGE_LIBS) -lfreetype

$(eval $(call program,$(BUILD)/bin/glcd-asset,$(call objects,$(ASSET_SOURCES)),$(ASSET_LIBS)))
ALL += $(BUILD)/bin/glcd-asset

ASSET_BUILDS := $(foreach kind,obj san fuzz tidy,$(BUILD)/$(kind))
$(ASSET_BUILDS:=/sim/tools/asset/font_freetype.%): \
  HOST_CPPFLAGS += $(patsubst -I%,-isystem %,$(shell pkg-config --cflags-only-I freetype2))
$(ASSET_BUILDS:=/firmware/driver/utf8.%): HOST_CPPFLAGS += -Ifirmware/include
