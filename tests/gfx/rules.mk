include sim/host/driver.mk
$(eval $(call uses_driver,firmware/gfx tests/gfx))

GFX_SOURCES := $(call sources,firmware/gfx) firmware/driver/utf8.c
$(foreach test,$(wildcard tests/gfx/test_*.c), \
  $(eval $(call unit_test,$(test),tests/gfx/scene.c $(GFX_SOURCES))))
