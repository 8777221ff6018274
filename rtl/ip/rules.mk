# The engine for other people's designs, and the release tarball.

DIST := $(BUILD)/dist
DIST_RTL := $(DIST)/glcd_engine.v $(DIST)/glcd_engine_axil.v
DIST_TARBALL := $(DIST)/glcd-engine-$(VERSION).tar.gz

$(DIST)/glcd_engine.v: $$(ENGINE_RTL) LICENSE Makefile
	$(call say,DIST,$@)
	@mkdir -p $(@D)
	$(Q){ printf '// glcd-engine $(VERSION) in one file. The top is glcd_engine_wb.\n//\n'; \
	  sed 's|^|// |; s| $$||' LICENSE; \
	  printf '\n/* verilator lint_off DECLFILENAME */\n'; \
	  for file in $(ENGINE_RTL); do echo; cat $$file; done; \
	  printf '\n/* verilator lint_on DECLFILENAME */\n'; } >$@

$(DIST)/glcd_engine_axil.v: rtl/ip/glcd_engine_axil.v
	@mkdir -p $(@D)
	$(Q)cp $< $@

.PHONY: dist tarball lint-axil

dist: ## Write the engine as one Verilog file, and the release tarball, to build/dist
	$(call setup,run)
	@$(MAKE) $(PARALLEL) $(DIST_RTL)
	@$(MAKE) tarball

tarball:
	$(call say,DIST,$(DIST_TARBALL))
	@mkdir -p $(DIST)
	$(Q)rtl/ip/make-tarball glcd-engine-$(VERSION) $(DIST_TARBALL)

LINTS += lint-axil
lint-axil: rtl/ip/glcd_engine_axil.v $$(ENGINE_RTL)
	$(Q)verilator --lint-only -Wall --top-module glcd_engine_axil $^
