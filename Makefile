# scanrig. `make help` lists the targets; the rules are in mk/.

all: ## Build build/bin/scanrig and build/bin/scanrig-sim
test: ## Run every test (TESTS='-k link' picks some)
lint: ## Check the format, lint and types of all code
format: ## Rewrite C and Python in the project's format

clean: ## Remove everything built
	rm -rf $(BUILD)

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-12s %s\n", $$1, $$2 }' Makefile

.PHONY: all test lint format clean help

include mk/config.mk
include mk/host.mk
include mk/test.mk
include mk/lint.mk
