# Settings, the install step, and how any C file is compiled.

BUILD  ?= build
CFLAGS ?= -O2 -g
PYTHON ?= /usr/bin/python3
JOBS   ?= $(shell nproc)
VENV   := $(BUILD)/venv

MAKEFLAGS += --no-builtin-rules
ifeq ($(filter clean,$(MAKECMDGOALS))$(filter 1,$(JOBS)),)
MAKEFLAGS += --jobs=$(JOBS)
endif
.DELETE_ON_ERROR:
.SECONDARY:

# V=1 prints whole commands.
Q   := $(if $(V),,@)
say = @mkdir -p $(@D); printf '  %-9s %s\n' '$(1)' '$(@:$(BUILD)/%=%)'

# setup-GROUP installs what that group of tools/packages.txt lacks.
SETUPS := $(addprefix setup-,$(sort $(shell awk '/^[a-z]/ { print $$1 }' tools/packages.txt)))
.PHONY: $(SETUPS)
$(SETUPS): setup-%:
	$(Q)tools/setup.sh $*

$(VENV)/%.installed: tools/requirements-%.txt | setup-build
	$(call say,PIP)
	$(Q)flock $(VENV) sh -c '$(PYTHON) -m venv $(VENV) && $(VENV)/bin/pip install --quiet -r $<'
	$(Q)touch $@

# Expanded late, since pkg-config may only just have been installed.
LIBRARIES      := libftdi1 libpng libjpeg jansson libutf8proc fontconfig freetype2 harfbuzz libthai yaml-0.1
LIBRARIES      += libmicrohttpd gnutls libargon2 zlib
LIBRARY_CFLAGS  = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(LIBRARIES)))
LIBRARY_LIBS    = -Wl,--as-needed $(shell pkg-config --libs $(LIBRARIES)) -lgif -lm -pthread

# A warning that only a newer compiler gives should not stop a user's build.
WERROR   ?= $(eval WERROR := $(if $(filter 12,$(shell $(CC) -dumpversion)),-Werror))$(WERROR)
WARNINGS  = -Wall -Wextra $(WERROR) -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
C_FLAGS   = -std=c11 -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -I. -I$(BUILD)/generated \
            $(WARNINGS) $(LIBRARY_CFLAGS)

# Every C file can be built in each flavour, under $(BUILD)/FLAVOUR.
FLAVOURS       := release sanitize
FLAGS_release   = $(CFLAGS)
FLAGS_sanitize := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all

# $(call objects,FLAVOUR,SOURCES)
objects = $(patsubst %.c,$(BUILD)/$(1)/%.o,$(2))

GENERATED := $(addprefix $(BUILD)/generated/,link_map.h tops.inc parts.inc)

# $(call compile,FLAVOUR,EXTRA FLAGS)
define compile
$(call say,CC)
$(Q)$(CC) $(C_FLAGS) $(CPPFLAGS) $(FLAGS_$(1)) $(2) -MMD -MP -c $< -o $@
endef

define flavour_rules
$(BUILD)/$(1)/%.o: %.c | setup-build $(GENERATED)
	$$(call compile,$(1))
endef
$(foreach flavour,$(FLAVOURS),$(eval $(call flavour_rules,$(flavour))))

$(BUILD)/%.a:
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

# $(call link,FLAVOUR,EXTRA LIBRARIES)
define link
$(call say,LINK)
$(Q)$(CC) $(FLAGS_$(1)) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(LIBRARY_LIBS) $(2) -o $@
endef

-include $(shell find $(addprefix $(BUILD)/,$(FLAVOURS)) -name '*.d' 2>/dev/null)
