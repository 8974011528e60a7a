# The boards and their profiles. A profile is a top, rtl/boards/BOARD/BOARD_PROFILE.v, with its pins
# in constraints/BOARD-PROFILE.*; it is named BOARD-PROFILE here.

FAMILY_icebreaker := ice40
FAMILY_ulx3s      := ecp5

TOPS := $(sort $(basename $(notdir $(wildcard constraints/*-*.pcf constraints/*-*.lpf))))

board_of   = $(firstword $(subst -, ,$(1)))
profile_of = $(patsubst $(call board_of,$(1))-%,%,$(1))
module_of  = $(subst -,_,$(1))
source_of  = rtl/boards/$(call board_of,$(1))/$(call module_of,$(1)).v
# Modules are found by file name, in these folders.
RTL_FOLDERS := $(patsubst %/,%,$(sort $(dir $(wildcard rtl/*/*.v))))
folders_of   = rtl/boards/$(call board_of,$(1)) rtl/boards/$(FAMILY_$(call board_of,$(1))) \
               rtl/boards/ports
