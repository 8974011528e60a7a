# libscanrig, the libraries above it, and the command-line program.

LIBSCANRIG_SOURCES := $(wildcard host/libscanrig/*.c) host/base/error.c host/base/clock.c
CLI_SOURCES        := $(wildcard host/cli/*.c)
HOST_SOURCES       := $(filter-out $(CLI_SOURCES),$(wildcard host/*/*.c))

all: $(BUILD)/bin/scanrig $(BUILD)/lib/libscanrig.a

$(BUILD)/lib/libscanrig.a: $(call objects,release,$(LIBSCANRIG_SOURCES))
$(foreach f,$(FLAVOURS),$(eval $(BUILD)/$f/host.a: $(call objects,$f,$(HOST_SOURCES))))

$(BUILD)/bin/scanrig: $(call objects,release,$(CLI_SOURCES)) $(BUILD)/release/host.a
	$(call link,release)

$(BUILD)/sanitize/bin/scanrig: $(call objects,sanitize,$(CLI_SOURCES)) $(BUILD)/sanitize/host.a
	$(call link,sanitize)
