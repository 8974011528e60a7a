# The benchmarks, and the programs that they share with the tests.

BENCHMARKS := $(basename $(wildcard tests/bench/*.c))

define benchmark_rules
$(BENCHMARKS:%=$(BUILD)/$(1)/%): %: %.o $(addprefix $(BUILD)/$(1)/,host.a model.a)
	$$(call link,$(1))
endef
$(foreach flavour,$(FLAVOURS),$(eval $(call benchmark_rules,$(flavour))))

test: $(BUILD)/sanitize/tests/bench/film_server

bench: all $(BENCHMARKS:%=$(BUILD)/release/%) | setup-test setup-bench
	$(Q)SCANRIG_BUILD=$(abspath $(BUILD)) OTHER_SIM=$(abspath $(OTHER_SIM)) PYTHONPATH=tests \
	    $(PYTHON) -B -m bench.table $(ROWS)

$(BUILD)/release/tests/bench/read_picture: LIBRARY_LIBS += -lstb
$(BUILD)/release/tests/bench/read_picture.o $(BUILD)/tidy/tests/bench/read_picture.ok: | setup-bench
