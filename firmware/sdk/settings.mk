# Turns PANEL=, BUS=, PACING= and READS= into the BSP's definitions, in this tree and outside it.

SETTINGS_FOLDER := $(dir $(lastword $(MAKEFILE_LIST)))

PANEL ?= sg12864
BUS ?= 8bit
PACING ?= safe
READS ?= 0

# $(call choice,VARIABLE,NAMES) is the variable's value, and stops make unless that is one of NAMES.
choice = $(if $(and $(filter 1,$(words $($(1)))),$(filter $(2),$($(1)))),$($(1)), \
  $(error $(1)=$($(1)) is not one of: $(strip $(2))))

# The driver's own tables of names, as words such as GLCD_BUS_8BIT/8bit.
comma := ,
parenthesis := (
GLCD_NAMES := $(foreach table,include/glcd_panels.h driver/names.c,$(file <$(SETTINGS_FOLDER)../$(table)))
GLCD_NAMES := $(subst $(comma) ",/,$(subst ] = ",/,$(GLCD_NAMES)))
GLCD_NAMES := $(subst ", ,$(subst [, ,$(subst $(parenthesis), ,$(GLCD_NAMES))))
setting_rows = $(filter GLCD_$(1)_%,$(GLCD_NAMES))
setting_row = $(filter %/$(call choice,$(1),$(notdir $(setting_rows))),$(setting_rows))
setting_define = -DBSP_$(1)=$(subst /,,$(dir $(setting_row)))

SETTINGS = $(foreach name,PANEL BUS PACING,$(call setting_define,$(name))) \
  -DBSP_ALLOW_READS=$(call choice,READS,0 1)
