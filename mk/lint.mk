# Format, lint and type checks. The C compiler's -Werror is part of every build.

sources = $(shell find host tests tools -name '$(1)' | sort)

C_FILES := $(call sources,*.c)
LINTS   := lint-c-format lint-shell lint-python $(C_FILES:%=lint-tidy/%)
.PHONY: $(LINTS)
lint: $(LINTS)
$(LINTS): | setup-lint setup-test

lint-c-format:
	$(Q)clang-format --dry-run --Werror $(C_FILES) $(call sources,*.h) $(call sources,*.cpp)

$(C_FILES:%=lint-tidy/%): lint-tidy/%:
	$(Q)out=$$(clang-tidy --quiet $* -- $(C_FLAGS) 2>&1) || { printf '%s\n' "$$out"; exit 1; }

lint-shell:
	$(Q)shellcheck $(call sources,*.sh)

lint-python: $(VENV)/lint.installed
	$(Q)$(VENV)/bin/ruff check --quiet
	$(Q)$(VENV)/bin/ruff format --quiet --check

format: $(VENV)/lint.installed | setup-lint
	$(Q)clang-format -i $(C_FILES) $(call sources,*.h) $(call sources,*.cpp)
	$(Q)$(VENV)/bin/ruff check --quiet --fix-only
	$(Q)$(VENV)/bin/ruff format --quiet
