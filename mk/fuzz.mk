# Fuzzing with libFuzzer under ASan and UBSan. Each tests/fuzz/NAME.c is one target, and
# tests/fuzz/NAME-seeds.sh DIR, if there is one, writes its first inputs.
# The corpus grows in $(BUILD)/fuzz/corpus/NAME. An input that fails is kept in $(BUILD)/fuzz.

FUZZ_SECONDS ?= 60
FUZZ_CC      ?= clang
FUZZ_RUNS    := $(patsubst tests/fuzz/%.c,fuzz-%,$(wildcard tests/fuzz/*.c))
FLAGS_fuzz   := $(FLAGS_sanitize) -fsanitize=fuzzer

$(eval $(call flavour_rules,fuzz))
$(BUILD)/fuzz/%: override CC = $(FUZZ_CC)
$(BUILD)/fuzz/host.a: $(call objects,fuzz,$(HOST_SOURCES))
$(call objects,fuzz,$(HOST_SOURCES) $(wildcard tests/fuzz/*.c)): | setup-fuzz

$(BUILD)/fuzz/bin/%: $(BUILD)/fuzz/tests/fuzz/%.o $(BUILD)/fuzz/host.a
	$(call link,fuzz)

.PHONY: fuzz $(FUZZ_RUNS)
fuzz: $(FUZZ_RUNS)

# The seed scripts use the tools of the tests.
$(FUZZ_RUNS): fuzz-%: $(BUILD)/fuzz/bin/% | setup-test
	@printf '  %-9s %s\n' FUZZ '$* for $(FUZZ_SECONDS) s'
	$(Q)mkdir -p $(BUILD)/fuzz/corpus/$*
	$(Q)[ ! -f tests/fuzz/$*-seeds.sh ] || tests/fuzz/$*-seeds.sh $(BUILD)/fuzz/corpus/$*
	$(Q)$< -max_total_time=$(FUZZ_SECONDS) -timeout=20 -artifact_prefix=$(BUILD)/fuzz/$*- \
	    $(BUILD)/fuzz/corpus/$* >$(BUILD)/fuzz/$*.log 2>&1 || \
	    { tail -n 60 $(BUILD)/fuzz/$*.log; exit 1; }
	@printf '  %-9s %s\n' CLEAN "$*: $$(tail -n 1 $(BUILD)/fuzz/$*.log)"

-include $(shell find $(BUILD)/fuzz -name '*.d' 2>/dev/null)
