SEND_SOURCES := $(call sources,sim/tools/send sim/image sim/util) sim/tools/load/serial_port.c \
  firmware/examples/uart-display/packet.c

$(eval $(call program,$(BUILD)/bin/glcd-send,$(call objects,$(SEND_SOURCES)),$(IMAGE_LIBS)))
ALL += $(BUILD)/bin/glcd-send
