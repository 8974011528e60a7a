# The virtual rig: every top, Verilated, with the parts in sim/.

PART_SOURCES := $(filter-out sim/main.c sim/rig.c sim/board.c,$(wildcard sim/*.c sim/parts/*.c))
SIM_CXXFLAGS ?= -O2

top_arguments = sim/cells/cells.vlt $(call source_of,$(1)) \
                $(addprefix -y ,$(call folders_of,$(1)) sim/cells)

all: $(BUILD)/bin/scanrig-sim

$(TOPS:%=$(BUILD)/verilated/%/dut.o): $(BUILD)/verilated/%/dut.o: $(VERILATE_NEEDS) sim/cells/cells.vlt
	$(call verilate,$(call module_of,$*),--trace-depth 1 $(call top_arguments,$*),$(SIM_CXXFLAGS))

$(foreach f,$(FLAVOURS),$(eval $(BUILD)/$f/parts.a: $(call objects,$f,$(PART_SOURCES))))

$(BUILD)/bin/scanrig-sim: $(TOPS:%=$(BUILD)/verilated/%/dut.o) $(VERILATED_RUNTIME) \
        $(call objects,release,sim/main.c sim/rig.c sim/board.c) \
        $(addprefix $(BUILD)/release/,parts.a host.a model.a)
	$(call link,release,$(VERILATED_LIBS))
