# Turns PANEL=, BUS=, PACING= and READS= into the BSP's definitions, in this tree and outside it.

SETTINGS_HEADER := $(dir $(lastword $(MAKEFILE_LIST)))../include/glcd.h

PANEL ?= sg12864
BUS ?= 8bit
PACING ?= safe
READS ?= 0

# $(call choice,VARIABLE,NAMES) is the variable's value, and stops make unless that is one of NAMES.
choice = $(if $(and $(filter 1,$(words $($(1)))),$(filter $($(1)),$(2))),$($(1)), \
  $(error $(1)=$($(1)) is not one of: $(strip $(2))))
# The names of an enum in glcd.h, as the tools spell them, and the way back.
enum_names = $(shell sed -nE 's/^ +GLCD_$(1)_([A-Z0-9_]+)[ ,].*/\1/p' $(SETTINGS_HEADER) \
  | tr 'A-Z_' 'a-z-')
enum_define = -DBSP_$(1)=GLCD_$(1)_$(shell echo $(call choice,$(1),$(call enum_names,$(1))) \
  | tr 'a-z-' 'A-Z_')
SETTINGS = $(foreach name,PANEL BUS PACING,$(call enum_define,$(name))) \
  -DBSP_ALLOW_READS=$(call choice,READS,0 1)
