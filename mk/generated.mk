# Generated sources: the register map, and the lists of profiles, parts and commands.

MAP_SOURCES := tools/map.py $(wildcard protocol/*.toml protocol/devices/*.toml)
map = $(PYTHON) tools/map.py $(1) protocol

$(BUILD)/generated/link_map.h: $(MAP_SOURCES) | setup-build
	$(call say,MAP)
	$(Q)$(call map,c) >$@

$(BUILD)/generated/link_map.vh: $(MAP_SOURCES) | setup-build
	$(call say,MAP)
	$(Q)$(call map,verilog) >$@

docs: | setup-build
	$(Q)$(call map,markdown) >docs/registers.md
	$(Q)$(PYTHON) tools/wiring.py .

$(BUILD)/generated/tops.inc: constraints
	$(call say,LIST)
	$(Q)printf 'TOP("%s", "%s", %s)\n' $(foreach top,$(TOPS), \
	    $(call board_of,$(top)) $(call profile_of,$(top)) $(call module_of,$(top))) >$@

by_file_name = $(foreach name,$(sort $(notdir $(1))),$(filter %/$(name),$(1)))

# $(call list_definitions,STRUCT,MACRO) writes MACRO(name) for each such constant in the sources.
define list_definitions
$(call say,LIST)
$(Q)sed -nE 's/^const struct $(1) (\w+) =.*/$(2)(\1)/p' $(call by_file_name,$^) >$@
endef

$(BUILD)/generated/parts.inc: $(wildcard sim/parts/*.c)
	$(call list_definitions,part_type,PART)

$(BUILD)/generated/commands.inc: $(wildcard host/cli/*/*.c)
	$(call list_definitions,cli_command,COMMAND)

$(foreach f,$(FLAVOURS),$(BUILD)/$f/host/cli/commands.o) $(BUILD)/tidy/host/cli/commands.ok: \
    $(BUILD)/generated/commands.inc
