# How C for the build machine is compiled: plain for the tools, sanitised for the tests.

WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Werror
CFLAGS ?= -O2 -g
SANITIZE := -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer

# Headers are named from the root, as in "sim/model/x.h". A folder adds third-party include
# paths with -isystem.
HOST_CPPFLAGS = -I. -D_XOPEN_SOURCE=700 -D_DEFAULT_SOURCE -DGLCD_VERSION='"$(VERSION)"'
HOST_COMPILE = $(CC) -std=c11 $(WARNINGS) $(HOST_CPPFLAGS) $(CFLAGS) -MMD -MP -c $< -o $@

# $(call sources,FOLDERS) is their C files; objects and sanitized map C files to objects.
sources = $(sort $(wildcard $(addsuffix /*.c,$(1))))
objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))
sanitized = $(patsubst %.c,$(BUILD)/san/%.o,$(1))

$(BUILD)/obj/%.o: %.c
	$(call say,CC,$<)
	@mkdir -p $(@D)
	$(Q)$(HOST_COMPILE)

$(BUILD)/san/%.o: %.c
	$(call say,CC-SAN,$<)
	@mkdir -p $(@D)
	$(Q)$(HOST_COMPILE) $(SANITIZE)

# $(eval $(call program,PATH,OBJECTS,LINK_FLAGS))
define program
$(1): $(2)
	$$(call say,LINK,$$@)
	@mkdir -p $$(@D)
	$$(Q)$$(CC) $$(LDFLAGS) $$(filter %.o %.a,$$^) $(3) -o $$@
endef

# $(eval $(call unit_test,TEST_C_FILE,OTHER_C_FILES,LINK_FLAGS)): a cmocka program in `make test`.
define unit_test
$(call program,$(BUILD)/$(1:.c=),$(call sanitized,$(1) $(2)),$(SANITIZE) -lcmocka $(3))
TESTS += $(BUILD)/$(1:.c=)
endef

-include $(shell find $(BUILD)/obj $(BUILD)/san -name '*.d' 2>/dev/null)
