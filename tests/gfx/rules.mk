include sim/host/driver.mk firmware/firmware.mk
$(eval $(call uses_driver,firmware/gfx tests/gfx))

GFX_SOURCES := $(call sources,firmware/gfx) firmware/driver/utf8.c
$(foreach test,$(wildcard tests/gfx/test_*.c), \
  $(eval $(call unit_test,$(test),tests/gfx/scene.c $(GFX_SOURCES))))

$(eval $(call firmware_program,$(BUILD)/tests/gfx/bench.elf,tests/gfx/bench.c))

.PHONY: bench-gfx
bench-gfx: $(BUILD)/bin/glcd-sim $(BUILD)/tests/gfx/bench.elf ## Count the cycles of drawing calls
	$(Q)$< --firmware $(BUILD)/tests/gfx/bench.elf --quiet --uart-out -
