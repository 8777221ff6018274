# The fonts' C is committed, so that firmware builds without the host tools. A test keeps it fresh.
FONT_DIR ?= firmware/gfx

# $(call write_font,NAME,SHEET,RANGE)
write_font = $(BUILD)/bin/glcd-asset font firmware/gfx/fonts/$(2).txt --range $(3) \
  --name glcd_font_$(1) -o $(FONT_DIR)/font_$(1).c

.PHONY: fonts
fonts: $(BUILD)/bin/glcd-asset ## Write the built-in fonts' C again from firmware/gfx/fonts
	$(Q)$(call write_font,fixed_6x8,fixed_6x8,all)
	$(Q)$(call write_font,fixed_6x8_ascii,fixed_6x8,20-7E)
	$(Q)$(call write_font,sans_11,sans_11,all)
	$(Q)$(call write_font,sans_11_ascii,sans_11,20-7E)
	$(Q)$(call write_font,digits_16,digits_16,all)
