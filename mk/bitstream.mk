# Synthesis, place and route, and flashing. The build fails if timing does.
#
# Under $(BUILD)/fpga, TOP.json is a netlist. Each layout of it is named TOP, TOP.v3.0 for the older
# ULX3S boards, or TOP.seedN for a placement that is only measured.

BOARD    ?= icebreaker
PROFILE  ?= video
# As printed on the ULX3S. The ESP32's control pins moved in v3.1.6.
REVISION ?= 3.1.7
PLACE_SEED ?= 1
ADC_CLOCK  ?= plain
# By how many percent a bitstream must beat its clocks.
MARGIN ?= 10

LAYOUT_ice40 := asc
LAYOUT_ecp5  := config
SUFFIX_ice40 := bin
SUFFIX_ecp5  := bit
bitstream_of  = $(BUILD)/bitstreams/$(1).$(SUFFIX_$(FAMILY_$(call board_of,$(1))))

ifneq ($(filter bitstream flash,$(MAKECMDGOALS)),)
ifeq ($(filter $(BOARD)-$(PROFILE),$(TOPS)),)
$(error there is no BOARD=$(BOARD) PROFILE=$(PROFILE); the choices are $(TOPS))
endif
endif

revision := $(REVISION:v%=%)
REVISION_SUFFIX = $(if $(filter 3.1.6 3.1.7,$(revision)),,$(if \
    $(filter 2.% 3.0 3.0.% $(addprefix 3.1.,0 1 2 3 4),$(revision)),.v3.0,$(error \
    REVISION must be from 2.0 to 3.1.4, 3.1.6 or 3.1.7, not '$(REVISION)')))
# $(call for_revision,TOP)
for_revision = $(call bitstream_of,$(1)$(if $(filter ulx3s-%,$(1)),$(REVISION_SUFFIX)))

bitstream: $(call for_revision,$(BOARD)-$(PROFILE))
bitstreams: $(foreach top,$(TOPS),$(call for_revision,$(top)))

flash: $(BUILD)/bin/scanrig $(call for_revision,$(BOARD)-$(PROFILE)) | setup-flash
	$(Q)$< flash $(BOARD) $(PROFILE) --bitstream $(lastword $^)

OTHER_SEEDS := $(addprefix seed,$(wordlist 1,2,$(filter-out $(PLACE_SEED),1 2 3)))
layout_of    = $(BUILD)/fpga/$(1).$(LAYOUT_$(FAMILY_$(call board_of,$(1))))

.PHONY: seeds
seeds: $(foreach top,$(TOPS),$(foreach name,$(top) $(OTHER_SEEDS:%=$(top).%),$(call layout_of,$(name))))
	$(Q)$(PYTHON) tools/fpga_report.py $(addsuffix .report,$(basename $^))

ifneq ($(filter-out plain inverted,$(ADC_CLOCK)),)
$(error ADC_CLOCK must be plain or inverted, not '$(ADC_CLOCK)')
endif

read_rtl = read_verilog -defer $(if $(filter inverted,$(ADC_CLOCK)),-DADC_CLOCK_INVERTED) \
           $(addprefix -I,$(BUILD)/generated $(RTL_FOLDERS)) \
           $(wildcard $(addsuffix /*.v,$(RTL_FOLDERS) $(call folders_of,$(1))))

# $(call synth_FAMILY,TOP). An iCE40 carry chain takes a cell a bit and often one at each end, so
# comparisons and short sums become plain logic, and a sum of three becomes two chains and not a
# tree. With LUTs mapped for area, that saves about 8% of the cells. A clock enable is slow to
# reach and binds a tile of eight cells, so one with fewer than four registers becomes logic too.
synth_ice40 = synth_ice40 -top $(1) -run :coarse; opt -nodffe -nosdff; wreduce; \
              techmap t:$$lt t:$$le t:$$gt t:$$ge; synth_ice40 -dsp -spram -run coarse:map_gates; \
              maccmap -unmap; opt -fine; wreduce; techmap t:$$alu r:Y_WIDTH<=6 %i; \
              scratchpad -set abc.script $(abspath tools/least_area.abc); \
              synth_ice40 -dffe_min_ce_use 4 -run map_gates:
synth_ecp5  = synth_ecp5 -top $(1)

# A newer Yosys keeps the modules' names as cells, which an older nextpnr tries to place.
write_netlist = delete t:$$scopeinfo; write_json $@

SYNTHESIS_NEEDS := $(wildcard rtl/*/*.v rtl/*/*.vh rtl/boards/*/*.v) tools/least_area.abc \
                   mk/bitstream.mk $(BUILD)/generated/link_map.vh

$(BUILD)/fpga/%.json: $(SYNTHESIS_NEEDS) $(BUILD)/fpga/ADC_CLOCK | setup-bitstream
	$(call say,YOSYS)
	$(Q)yosys -q -l $(@D)/$*.yosys.log -p '$(call read_rtl,$*)' \
	    -p '$(call synth_$(FAMILY_$(call board_of,$*)),$(call module_of,$*)); $(write_netlist)'
	$(Q)$(PYTHON) tools/check_netlist.py $@

# Each holds the variable of its name. It is rewritten only on a change, which then builds again.
$(BUILD)/fpga/PLACE_SEED $(BUILD)/fpga/ADC_CLOCK: FORCE
	@mkdir -p $(@D); echo $($(@F)) | cmp -s - $@ || echo $($(@F)) >$@
.PHONY: FORCE

top_of  = $(firstword $(subst ., ,$(1)))
seed_of = $(patsubst .seed%,%,$(filter .seed%,$(suffix $(1))))

# $(call route,PROGRAM AND ITS OWN ARGUMENTS). The tools run in the folder of their files, since the
# WebAssembly ones cannot see every absolute path.
define route
$(call say,NEXTPNR)
$(Q)cd $(@D) && timeout 1800 $(1) --json $(<F) --seed $(or $(call seed_of,$*),$(PLACE_SEED)) \
    --report $*.report >$*.log 2>&1 || \
    { grep -E 'ERROR|FAIL' $*.log; echo "See $(@D)/$*.log"; exit 1; }
$(Q)$(PYTHON) tools/fpga_report.py --margin $(if $(call seed_of,$*),0,$(MARGIN)) $(@D)/$*.report
$(Q)$(PYTHON) tools/check_pins.py $< $(@D)/$*.report
endef

.SECONDEXPANSION:
$(BUILD)/fpga/%.asc: $(BUILD)/fpga/$$(call top_of,$$*).json constraints/icebreaker.pcf \
                     constraints/$$(call top_of,$$*).pcf $(BUILD)/fpga/PLACE_SEED
	$(Q)cat $(filter %.pcf,$^) >$(@D)/$*.pcf
	$(call route,nextpnr-ice40 --up5k --package sg48 --pcf $*.pcf --asc $*.asc)

$(BUILD)/bitstreams/%.bin: $(BUILD)/fpga/%.asc
	$(call say,ICEPACK)
	$(Q)icepack $< $@

# Debian 12 has no ECP5 tools. Without native ones, their WebAssembly build is installed privately.
ifeq ($(shell command -v nextpnr-ecp5 >/dev/null && command -v ecppack),)
ECP5_PREFIX := $(abspath $(VENV))/bin/yowasp-
ECP5_TOOLS  := $(VENV)/ecp5.installed
endif

esp32_pins_of = constraints/ulx3s-revisions/$(if $(findstring .v3.0,$(1)),v3.0,v3.1.6).lpf

$(BUILD)/fpga/%.config: $(BUILD)/fpga/$$(call top_of,$$*).json constraints/ulx3s.lpf \
                        $$(call esp32_pins_of,$$*) constraints/$$(call top_of,$$*).lpf \
                        $(BUILD)/fpga/PLACE_SEED $(ECP5_TOOLS)
	$(Q)cat $(filter %.lpf,$^) >$(@D)/$*.lpf
	$(call route,$(ECP5_PREFIX)nextpnr-ecp5 --85k --package CABGA381 --lpf $*.lpf --textcfg $*.config)

$(BUILD)/bitstreams/%.bit: $(BUILD)/fpga/%.config
	$(call say,ECPPACK)
	$(Q)cd $(BUILD) && $(ECP5_PREFIX)ecppack --compress fpga/$*.config bitstreams/$*.bit
