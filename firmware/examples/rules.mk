# Shared prologues save a tenth of the code, and cost each call some 50 cycles.
$(BUILD)/firmware/hello.elf: private FIRMWARE_LDFLAGS += -msave-restore
