# The panel model as a library. It is position-independent, so it can go into a shared object,
# such as a simulator's plug-in.

MODEL_OBJECTS := $(call objects,$(call sources,sim/model))
$(MODEL_OBJECTS): HOST_CPPFLAGS += -fPIC -fno-semantic-interposition

$(BUILD)/lib/libglcd-model.a: $(MODEL_OBJECTS)
	$(call say,AR,$@)
	@mkdir -p $(@D)
	$(Q)rm -f $@ && $(AR) rcsD $@ $^

ALL += $(BUILD)/lib/libglcd-model.a
