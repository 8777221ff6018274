include sim/host/driver.mk tests/fuzz/fuzz.mk
$(eval $(call uses_driver,tests/asset))

$(eval $(call program,$(BUILD)/tests/asset/glcd-asset,$(call sanitized,$(ASSET_SOURCES)), \
  $(SANITIZE) $(ASSET_LIBS)))

$(BUILD)/tests/asset/show.a: \
  $(call objects,tests/asset/show.c $(call sources,firmware/gfx) firmware/driver/utf8.c)
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) qcs $@ $^

TESTS += tests/asset/test_asset.sh
TEST_NEEDS += $(addprefix $(BUILD)/,bin/glcd-asset tests/asset/glcd-asset tests/asset/show.a)

$(eval $(call fuzzer,tests/asset/fuzz_font.c,$(filter-out %/main.c,$(ASSET_SOURCES)), \
  $(ASSET_LIBS),tests/asset/fonts,3000))
