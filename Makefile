# scanrig. `make help` lists the targets; the rules are in mk/.
# Each target first installs the Debian packages that it lacks, unless SETUP=no.

all:         ## Build build/bin/scanrig and build/bin/scanrig-sim
demo:        ## Show a BMP and capture a PAL field on the virtual rig, and name the pictures
console:     ## Start the web console on the virtual rig (PROFILE=sign for the LED sign)
test:        ## Run the tests (TESTS='-k link' picks some)
test-long:   ## Run the slowest end-to-end tests, which make test leaves out
test-browser: ## Run the console's tests in Chromium
test-usb:    ## Run scanrig and the real libftdi1 over a stand-in for libusb
test-gates:  ## Compare the synthesized netlists with the RTL
formal:      ## Prove the RTL's properties
mutate:      ## Count the faults planted in the RTL that the tests catch (MUTANTS=N)
equivalence: ## Run only the tests of the C models against the RTL (SEED=N varies them)
fuzz:        ## Fuzz the file readers (FUZZ_SECONDS=60 each)
bench:       ## Measure, and print one table (ROWS=viewers picks some)
lint:        ## Check the format, lint and types of all code
format:      ## Rewrite C and Python in the project's format
docs:        ## Make docs/registers.md again from protocol/
bitstream:   ## Build one bitstream: BOARD=icebreaker|ulx3s PROFILE=video, and a ULX3S's REVISION
bitstreams:  ## Build them all
seeds:       ## Route every profile on three placement seeds
cores:       ## Print the size and speed of each core on its own
flash:       ## Build one bitstream, and write it to the board
install:     ## Install the programs and the library (PREFIX=/usr/local, DESTDIR)
uninstall:   ## Remove them again
deb:         ## Build a Debian package, with every bitstream
test-deb:    ## Build it, lint it, and use it unpacked

clean:       ## Remove everything built
	rm -rf $(BUILD)

help:        ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  %-12s %s\n", $$1, $$2 }' Makefile

.PHONY: $(shell awk -F : '/^[a-z-]+:/ { print $$1 }' Makefile)

include mk/config.mk
include mk/boards.mk
include mk/generated.mk
include mk/host.mk
include mk/verilate.mk
include mk/sim.mk
include mk/demo.mk
include mk/test.mk
include mk/equivalence.mk
include mk/fuzz.mk
include mk/bitstream.mk
include mk/lint.mk
include mk/web.mk
include mk/bench.mk
include mk/usb.mk
include mk/gates.mk
include mk/formal.mk
include mk/mutate.mk
include mk/cores.mk
include mk/install.mk
include mk/decoder.mk
