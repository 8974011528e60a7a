# The console: building its pages into the program, linting them, and trying them in Chromium.

WEB_FILES := $(sort $(wildcard web/*.html web/*.css web/*.js))

# The folder is a prerequisite so that a removed file is noticed.
$(BUILD)/generated/assets.inc: tools/embed.py web $(WEB_FILES) | setup-build
	$(call say,EMBED)
	$(Q)$(PYTHON) tools/embed.py $(WEB_FILES) >$@

ASSETS := host/server/routes/assets
$(foreach f,$(FLAVOURS) fuzz,$(BUILD)/$f/$(ASSETS).o) $(BUILD)/tidy/$(ASSETS).ok: \
    $(BUILD)/generated/assets.inc

.PHONY: lint-web
lint: lint-web
# A Node.js that is not Debian's does not look for Debian's modules by itself.
lint-web: | setup-lint
	$(Q)NODE_PATH=/usr/share/nodejs eslint --format unix --max-warnings 0 web
	$(Q)tsc --project web

test-browser: all $(BUILD)/sanitize/bin/scanrig | setup-test setup-browser
	$(Q)$(PYTEST) tests/browser $(TESTS)

CONSOLE := $(BUILD)/console
CONSOLE_RIG = $(if $(filter sign%,$(PROFILE)),,--camera $(CONSOLE)/camera.s16 --card $(CONSOLE)/sd.img)

$(CONSOLE)/sd.img: | setup-demo setup-console
	$(call say,CARD)
	$(Q)tools/demo_inputs.sh $(@D)
	$(Q)PATH=$$PATH:/usr/sbin:/sbin mkfs.fat -C -F 32 $@ 65536 >/dev/null
	$(Q)mcopy -i $@ $(@D)/picture.bmp ::

console: all $(CONSOLE)/sd.img
	$(BUILD)/bin/scanrig-sim --board $(BOARD) --profile $(PROFILE) $(CONSOLE_RIG) -- \
	    scanrig serve --state $(CONSOLE)/state $(SERVE)
