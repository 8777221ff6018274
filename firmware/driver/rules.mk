CHARSETS := $(BUILD)/generated/charset_gb2312.c $(BUILD)/generated/charset_big5.c
FIRMWARE_GENERATED += $(CHARSETS)

$(BUILD)/generated/charset_%.c: firmware/driver/make-charset
	$(call say,CHARSET,$@)
	@mkdir -p $(@D)
	$(Q)$< $* >$@

include sim/host/driver.mk
$(eval $(call uses_driver,firmware/driver $(BUILD)/generated))
$(BUILD)/obj/$(BUILD)/generated/% $(BUILD)/san/$(BUILD)/generated/%: HOST_CPPFLAGS += -Ifirmware/driver
