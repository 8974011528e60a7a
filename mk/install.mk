# Installing, and the Debian package. docs/install.md is the manual.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
# Where udev and systemd look.
SYSTEMDIR ?= $(PREFIX)/lib

EVERY_BITSTREAM := $(foreach name,$(TOPS) $(addsuffix .v3.0,$(filter ulx3s-%,$(TOPS))), \
                       $(call bitstream_of,$(name)))
# `built`, `all`, `none`, or some such as icebreaker-video.
BITSTREAMS ?= built
chosen_bitstreams = $(foreach name,$(filter-out none,$(1)),$(if $(filter all,$(name)),$(EVERY_BITSTREAM), \
    $(if $(filter built,$(name)),$(wildcard $(EVERY_BITSTREAM)), \
    $(or $(filter $(call bitstream_of,$(name)),$(EVERY_BITSTREAM)), \
         $(error BITSTREAMS takes built, all, none or some of $(basename $(notdir $(EVERY_BITSTREAM))))))))

MANUALS   := $(BUILD)/manual/scanrig.1 $(BUILD)/manual/scanrig-sim.1
PROGRAMS  := $(BUILD)/bin/scanrig $(BUILD)/bin/scanrig-sim
HEADERS   := $(wildcard host/libscanrig/scanrig*.h)
INSTALLED := $(PROGRAMS) $(SHARED_LIBRARY) $(MANUALS) $(BUILD)/manual/scanrig.bash

$(MANUALS) $(BUILD)/manual/scanrig.bash: tools/manual.py packaging/completion.bash $(PROGRAMS)
	$(call say,MANUAL)
	$(Q)$(PYTHON) $< $(@F) $(BUILD)/bin $(TOPS) >$@

# Programs find a library outside the loader's own folders only if they are told where it is.
comma := ,
RPATH  = $(if $(filter /usr /usr/local,$(PREFIX:/=)),, -Wl$(comma)-rpath$(comma)$${libdir})
# $(call fill_in,TEMPLATE,FOLDER)
fill_in = install -d "$(2)" && sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@RPATH@|$(RPATH)|' \
          -e 's|@VERSION@|$(VERSION)|' packaging/$(1).in | install -m 644 /dev/stdin "$(2)/$(1)"
# $(call put,FILES,FOLDER)
put = $(if $(strip $(1)),install -D -m 644 -t "$(2)" $(1))

TO       = $(DESTDIR)$(PREFIX)
TO_LIB   = $(DESTDIR)$(LIBDIR)
TO_RULES = $(DESTDIR)$(SYSTEMDIR)/udev/rules.d
TO_UNITS = $(DESTDIR)$(SYSTEMDIR)/systemd/system
TO_BASH  = $(TO)/share/bash-completion/completions

ifneq ($(filter install uninstall,$(MAKECMDGOALS)),)
ifeq ($(filter /%,$(firstword $(PREFIX))),)
$(error PREFIX must start with /, not '$(PREFIX)'. For your home folder, write PREFIX=$$HOME/.local)
endif
endif

install: $(INSTALLED) $(call chosen_bitstreams,$(BITSTREAMS))
	$(Q)install -D -t "$(TO)/bin" $(PROGRAMS)
	$(Q)$(call put,$(SHARED_LIBRARY),$(TO_LIB))
	$(Q)ln -sf $(notdir $(SHARED_LIBRARY)) "$(TO_LIB)/$(SONAME)"
	$(Q)ln -sf $(SONAME) "$(TO_LIB)/libscanrig.so"
	$(Q)$(call fill_in,scanrig.pc,$(TO_LIB)/pkgconfig)
	$(Q)$(call put,$(HEADERS),$(TO)/include)
	$(Q)$(call put,$(MANUALS),$(TO)/share/man/man1)
	$(Q)install -D -m 644 $(BUILD)/manual/scanrig.bash "$(TO_BASH)/scanrig"
	$(Q)ln -sf scanrig "$(TO_BASH)/scanrig-sim"
	$(Q)$(call put,packaging/60-scanrig.rules,$(TO_RULES))
	$(Q)$(call fill_in,scanrig@.service,$(TO_UNITS))
	$(Q)$(call put,$(wildcard examples/*),$(TO)/share/scanrig/examples)
	$(Q)$(call put,$(filter $(EVERY_BITSTREAM),$^),$(TO)/share/scanrig/bitstreams)
	$(Q)$(call put,README.md,$(TO)/share/doc/scanrig)
	$(Q)$(call put,$(wildcard docs/*.md),$(TO)/share/doc/scanrig/docs)
	$(Q)$(call put,$(wildcard docs/images/*),$(TO)/share/doc/scanrig/docs/images)
	$(Q)ln -sfn ../../scanrig/examples "$(TO)/share/doc/scanrig/examples"
	$(Q)[ -n "$(DESTDIR)$(RPATH:%=x)" ] || [ "$$(id -u)" -ne 0 ] || PATH=$$PATH:/sbin ldconfig
	@echo "Installed in $(TO), with bitstreams: $(or $(notdir $(filter $(EVERY_BITSTREAM),$^)),none)"

.PHONY: uninstall
uninstall:
	$(Q)rm -rf "$(TO)/share/scanrig" "$(TO)/share/doc/scanrig"
	$(Q)rm -f $(foreach name,scanrig scanrig-sim,"$(TO)/bin/$(name)" "$(TO_BASH)/$(name)" \
	    "$(TO)/share/man/man1/$(name).1") $(foreach name,$(notdir $(HEADERS)),"$(TO)/include/$(name)") \
	    "$(TO_LIB)"/libscanrig.so* "$(TO_LIB)/pkgconfig/scanrig.pc" \
	    "$(TO_RULES)/60-scanrig.rules" "$(TO_UNITS)/scanrig@.service"

# A package that is only tried can do with fewer bitstreams.
DEB_BITSTREAMS ?= all

deb: $(INSTALLED) $(call chosen_bitstreams,$(DEB_BITSTREAMS)) | setup-package
	$(Q)rm -rf $(BUILD)/deb
	$(Q)$(MAKE) --silent install JOBS=1 DESTDIR=$(abspath $(BUILD))/deb/root PREFIX=/usr SYSTEMDIR=/lib \
	    LIBDIR=/usr/lib/$$(dpkg-architecture -q DEB_HOST_MULTIARCH) BITSTREAMS='$(DEB_BITSTREAMS)'
	$(Q)tools/make_deb.sh $(BUILD)/deb $(VERSION) $(BUILD)

test: $(INSTALLED)

.PHONY: test-deb
test-deb: deb | setup-test setup-lintian
	$(Q)DEB_BITSTREAMS='$(notdir $(call chosen_bitstreams,$(DEB_BITSTREAMS)))' \
	    $(PYTEST) tests/install/package.py $(TESTS)
