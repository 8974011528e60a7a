# The virtual rig: every top, Verilated, with the parts in sim/.

PART_SOURCES := $(filter-out sim/main.c sim/rig.c sim/board.c,$(wildcard sim/*.c sim/parts/*.c))
# -O2 takes half as long again and runs no faster.
SIM_CXXFLAGS ?= -O1 -fno-builtin-memcpy

top_arguments = sim/cells/cells.vlt $(call source_of,$(1)) \
                $(addprefix -y ,$(call folders_of,$(1)) sim/cells)

# tools/lazy_model reads Verilator's C++, so it is used only with the versions that it was tried on.
LAZY_MODEL ?= $(if $(filter 5.006 5.052,$(shell verilator --version)),yes,no)
LAZY_FLAGS  = $(SIM_CXXFLAGS) -DDUT_HAS_LAZY_MODEL
make_lazy   = $(PYTHON) -B -m tools.lazy_model $(@D) V$(1) >$(@D)/lazy_model.inc

# These tops are compiled twice, with a trial run between, from which GCC lays out their branches.
REHEARSED ?= $(if $(findstring clang,$(shell $(CXX) --version)),,$(filter %-video,$(TOPS)))
rehearse   = $(call compile_dut,$(1),$(LAZY_FLAGS) -fprofile-generate) && \
             $(CC) -fprofile-generate $(BUILD)/release/tools/rehearse.o $@ $(VERILATED_RUNTIME) \
                 $(VERILATED_LIBS) -lm -Xlinker --defsym=rehearsed_top=$(1) -o $(@D)/rehearse && \
             $(@D)/rehearse
REHEARSED_FLAGS = $(LAZY_FLAGS) -fprofile-use -freorder-blocks-algorithm=stc

# $(call verilate_WAY,MODULE,VERILATOR ARGUMENTS)
verilate_plainly   = $(call verilate,$(1),$(2),$(SIM_CXXFLAGS))
verilate_lazily    = $(call verilate,$(1),$(2) -fno-life -fno-life-post,$(LAZY_FLAGS),$(make_lazy))
verilate_rehearsed = $(call verilate,$(1),$(2) -fno-life -fno-life-post,$(REHEARSED_FLAGS), \
                            $(make_lazy) && $(rehearse))
way_for = $(if $(filter yes,$(LAZY_MODEL)),$(if $(filter $(1),$(REHEARSED)),rehearsed,lazily),plainly)

all: $(BUILD)/bin/scanrig-sim

$(TOPS:%=$(BUILD)/verilated/%/dut.o): $(BUILD)/verilated/%/dut.o: $(VERILATE_NEEDS) sim/cells/cells.vlt \
                                     sim/lazy_model.h $(wildcard tools/lazy_model/*.py) \
                                     | $(BUILD)/release/tools/rehearse.o $(VERILATED_RUNTIME)
	$(call verilate_$(call way_for,$*),$(call module_of,$*),--trace-depth 1 $(call top_arguments,$*))

$(foreach f,$(FLAVOURS),$(eval $(BUILD)/$f/parts.a: $(call objects,$f,$(PART_SOURCES))))

$(BUILD)/bin/scanrig-sim: $(TOPS:%=$(BUILD)/verilated/%/dut.o) $(VERILATED_RUNTIME) \
        $(call objects,release,sim/main.c sim/rig.c sim/board.c) \
        $(addprefix $(BUILD)/release/,parts.a host.a model.a)
	$(call link,release,$(VERILATED_LIBS))
