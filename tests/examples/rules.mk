include sim/host/driver.mk tests/fuzz/fuzz.mk
$(eval $(call uses_driver,firmware/examples tests/examples))

$(eval $(call unit_test,tests/examples/test_packet.c,firmware/examples/uart-display/packet.c \
  sim/tools/send/exchange.c sim/tools/load/serial_port.c $(call sources,sim/util)))
$(eval $(call fuzzer,tests/examples/fuzz_packet.c,firmware/examples/uart-display/packet.c \
  firmware/examples/uart-display/layout.c $(call sources,firmware/gfx) firmware/driver/utf8.c))

TESTS += $(wildcard tests/examples/test_*.sh)
TEST_NEEDS += $(BUILD)/bin/glcd-sim $(BUILD)/bin/glcd-send $(EXAMPLE_ELFS) \
  $(EXAMPLES:%=$(BUILD)/host/%)
