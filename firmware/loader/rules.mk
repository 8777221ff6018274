# The boards' boot ROM.
include firmware/firmware.mk

LOADER_HEX := $(BUILD)/loader/loader.hex
# The parts that glcd-load shares.
LOADER_PROTOCOL := $(addprefix firmware/loader/,checksum.c image.c packet.c)

# $(call hex_words,FILE,BYTES) prints the file for $readmemh, padded with zeros.
hex_words = { cat $(1); head -c $$(($(2) - $$(wc -c <$(1)))) /dev/zero; } \
  | od -An -v -w4 -tx4 --endian=little | tr -d ' '

$(BUILD)/rv32/firmware/loader/% $(BUILD)/loader/loader.elf: \
  private FIRMWARE_CFLAGS += -msave-restore -fno-tree-loop-distribute-patterns
$(BUILD)/loader/loader.elf: firmware/loader/loader.ld \
  $(call firmware_objects,$(call sources,firmware/loader) firmware/loader/start.S)
	$(call say,RV-LINK,$@)
	@mkdir -p $(@D)
	$(Q)$(firmware_link)

$(LOADER_HEX): $(BUILD)/loader/loader.elf
	$(Q)$(CROSS)objcopy -O binary $< $(@:.hex=.bin)
	$(Q)$(call hex_words,$(@:.hex=.bin),2048) >$@
