# Synthesis, place and route, and flashing. nextpnr fails the build when timing does.

BOARD    ?= icebreaker
PROFILE  ?= video
# As printed on the ULX3S. The ESP32's control pins moved in v3.1.6.
REVISION ?= 3.1.7
PLACE_SEED ?= 1

SUFFIX_ice40 := bin
SUFFIX_ecp5  := bit
bitstream_of  = $(BUILD)/bitstreams/$(1).$(SUFFIX_$(FAMILY_$(call board_of,$(1))))

ifneq ($(filter bitstream flash,$(MAKECMDGOALS)),)
ifeq ($(filter $(BOARD)-$(PROFILE),$(TOPS)),)
$(error there is no BOARD=$(BOARD) PROFILE=$(PROFILE); the choices are $(TOPS))
endif
endif

revision := $(REVISION:v%=%)
REVISION_PINS = constraints/ulx3s-revisions/$(or $(if $(filter 3.1.6 3.1.7,$(revision)),v3.1.6), \
    $(if $(filter 2.% 3.0 3.0.% $(addprefix 3.1.,0 1 2 3 4),$(revision)),v3.0), \
    $(error REVISION must be from 2.0 to 3.1.4, 3.1.6 or 3.1.7, not '$(REVISION)')).lpf

bitstream: $(call bitstream_of,$(BOARD)-$(PROFILE))
bitstreams: $(foreach top,$(TOPS),$(call bitstream_of,$(top)))

flash: $(BUILD)/bin/scanrig $(call bitstream_of,$(BOARD)-$(PROFILE)) | setup-flash
	$(Q)$< flash $(BOARD) $(PROFILE)

read_rtl = read_verilog -defer $(addprefix -I,$(BUILD)/generated $(RTL_FOLDERS)) \
           $(wildcard $(addsuffix /*.v,$(RTL_FOLDERS) $(call folders_of,$(1))))

# $(call synth_FAMILY,TOP). On the iCE40, a comparison made of a carry chain takes a cell a bit and
# most are against constants, so they are turned into plain logic first. That saves 5% of the cells.
synth_ice40 = synth_ice40 -top $(1) -run :coarse; opt -nodffe -nosdff; wreduce; \
              techmap t:$$lt t:$$le t:$$gt t:$$ge; synth_ice40 -dsp -spram -run coarse:
synth_ecp5  = synth_ecp5 -top $(1)

$(BUILD)/fpga/%.json: $(wildcard rtl/*/*.v rtl/*/*.vh rtl/boards/*/*.v) \
                      $(BUILD)/generated/link_map.vh | setup-bitstream
	$(call say,YOSYS)
	$(Q)yosys -q -l $(@D)/$*.yosys.log -p '$(call read_rtl,$*)' \
	    -p '$(call synth_$(FAMILY_$(call board_of,$*)),$(call module_of,$*)) -json $@'
	$(Q)$(PYTHON) tools/check_netlist.py $@

# Rewritten only when an option changes, which then routes the design again.
$(BUILD)/fpga/%.options: FORCE
	@mkdir -p $(@D); options='$(PLACE_SEED) $(if $(filter ulx3s-%,$*),$(REVISION_PINS))'; \
	    echo "$$options" | cmp -s - $@ || echo "$$options" >$@
.PHONY: FORCE

# $(call route,PROGRAM AND ITS OWN ARGUMENTS). The tools run in the folder of their files, since the
# WebAssembly ones cannot see every absolute path.
define route
$(call say,NEXTPNR)
$(Q)cd $(@D) && timeout 1800 $(1) --json $*.json --seed $(PLACE_SEED) --report $*.report \
    >$*.log 2>&1 || \
    { grep -E 'ERROR|FAIL' $*.log; echo "See $(@D)/$*.log"; exit 1; }
$(Q)$(PYTHON) tools/fpga_report.py $(@D)/$*.report
endef

$(BUILD)/fpga/%.asc: $(BUILD)/fpga/%.json constraints/icebreaker.pcf constraints/%.pcf \
                     $(BUILD)/fpga/%.options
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

$(BUILD)/fpga/%.config: $(BUILD)/fpga/%.json constraints/ulx3s.lpf constraints/%.lpf \
                        $(wildcard constraints/ulx3s-revisions/*) $(BUILD)/fpga/%.options $(ECP5_TOOLS)
	$(Q)cat constraints/ulx3s.lpf $(REVISION_PINS) constraints/$*.lpf >$(@D)/$*.lpf
	$(call route,$(ECP5_PREFIX)nextpnr-ecp5 --85k --package CABGA381 --lpf $*.lpf --textcfg $*.config)

$(BUILD)/bitstreams/%.bit: $(BUILD)/fpga/%.config
	$(call say,ECPPACK)
	$(Q)cd $(BUILD) && $(ECP5_PREFIX)ecppack --compress fpga/$*.config bitstreams/$*.bit
