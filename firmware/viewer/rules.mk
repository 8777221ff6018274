include firmware/firmware.mk

$(eval $(call firmware_program,$(BUILD)/share/glcd-engine/viewer.elf,firmware/viewer/main.c))
$(BUILD)/tidy/firmware/viewer/%: TIDY_FLAGS = $(FIRMWARE_TIDY_FLAGS)
