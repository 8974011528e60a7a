# The benchmarks, and the programs that they share with the tests.

BENCH_PROGRAMS := $(basename $(wildcard tests/bench/*.c))

define bench_rules
$(BENCH_PROGRAMS:%=$(BUILD)/$(1)/%): %: %.o $(addprefix $(BUILD)/$(1)/,host.a model.a)
	$$(call link,$(1))
endef
$(foreach flavour,$(FLAVOURS),$(eval $(call bench_rules,$(flavour))))

test: $(BUILD)/sanitize/tests/bench/film_server

bench: all $(BENCH_PROGRAMS:%=$(BUILD)/release/%) | setup-test
	$(Q)SCANRIG_BUILD=$(abspath $(BUILD)) PYTHONPATH=tests $(PYTHON) -B -m bench.table $(ROWS)
