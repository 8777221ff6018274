# `make install`. The other .mk and .cmake files here are for projects outside the tree.
include firmware/firmware.mk sim/host/driver.mk
$(eval $(call uses_driver,firmware/sdk))

PREFIX ?= /usr/local
export PREFIX DESTDIR

# Debug information names files from the root, so that no installed library refers to the checkout.
HOST_CPPFLAGS += '-ffile-prefix-map=$(CURDIR)=.'

PACKAGE_FILES := $(addprefix $(BUILD)/lib/,pkgconfig/glcd-model.pc pkgconfig/glcd-host.pc \
  cmake/glcd/glcd-config-version.cmake)
ALL += $(BUILD)/lib/libglcd-host.a $(PACKAGE_FILES)
INSTALLED_FILES = $(filter $(BUILD)/bin/% $(BUILD)/lib/%,$(ALL)) $(SIM_FIRMWARE) $(DIST_RTL)

$(PACKAGE_FILES): firmware/sdk/$$(@F).in Makefile sim/host.mk sim/host/driver.mk sim/host/rules.mk \
  sim/report/rules.mk
	@mkdir -p $(@D)
	$(Q)sed -e 's|@VERSION@|$(VERSION)|' -e 's|@HOST_LIBS@|$(HOST_LINK_FLAGS)|' \
	  -e 's|@HOST_CFLAGS@|$(patsubst -I%,-I$${root}/%,$(DRIVER_CPPFLAGS)) $(SANITIZE)|' $< >$@

INSTALLER = BUILD='$(BUILD)' CROSS='$(CROSS)' firmware/sdk/install

.PHONY: install install-files uninstall

install: ## Install the tools, the SDK, the model and the manual (PREFIX=, DESTDIR=)
	@$(INSTALLER) check
	$(call setup,run)
	@$(MAKE) $(PARALLEL) install-files

install-files: $$(INSTALLED_FILES)
	$(Q)$(INSTALLER) copy $^

uninstall: ## Remove what make install put in PREFIX
	$(Q)$(INSTALLER) remove
