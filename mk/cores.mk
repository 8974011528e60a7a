# Each core on its own on the UP5K, for its size and speed. See docs/cores.md.

# Those that have a peer, for `make bench`, and then the rest. Any module's name will do.
PEERED_CORES := vga_timing uart card hub75_64x32
CORES ?= $(PEERED_CORES) hub75 column_scanner sign link boot coder sync colour channel \
         display tv

CORE_WRAPPERS := $(wildcard tests/bench/cores/*.v)

# Most have more ports than the chip has pins. After synthesis all but the clock are left open, so
# the cells are the core's alone, and its speed is from register to register.
$(BUILD)/cores/%.json: $(SYNTHESIS_NEEDS) $(CORE_WRAPPERS) | setup-bitstream
	$(call say,YOSYS)
	$(Q)yosys -q -l $(@D)/$*.yosys.log -p '$(call read_rtl,icebreaker) $(CORE_WRAPPERS)' \
	    -p '$(call synth_ice40,$*); delete -port $*/x:* $*/clk %d; $(write_netlist)'

$(BUILD)/cores/%.report: $(BUILD)/cores/%.json
	$(call say,NEXTPNR)
	$(Q)timeout 600 nextpnr-ice40 --up5k --package sg48 --json $< --seed 1 --freq 25.125 \
	    --timing-allow-fail --report $@ >$(@D)/$*.log 2>&1 || { grep ERROR $(@D)/$*.log; exit 1; }

.PHONY: cores
cores: $(CORES:%=$(BUILD)/cores/%.report)
	$(Q)$(PYTHON) tools/fpga_report.py --margin -100 $^

bench: $(if $(filter cores,$(or $(ROWS),cores)),$(PEERED_CORES:%=$(BUILD)/cores/%.report))
