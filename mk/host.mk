# libscanrig, the libraries above it, the C models, and the command-line program.

LIBSCANRIG_SOURCES := $(wildcard host/libscanrig/*.c) host/base/error.c host/base/clock.c
CLI_SOURCES        := $(wildcard host/cli/*.c)
HOST_SOURCES       := $(filter-out $(CLI_SOURCES),$(wildcard host/*/*.c))
MODEL_SOURCES      := $(wildcard c-model/*/*.c)

all: $(BUILD)/bin/scanrig $(BUILD)/lib/libscanrig.a

$(BUILD)/lib/libscanrig.a: $(call objects,release,$(LIBSCANRIG_SOURCES))
$(foreach f,$(FLAVOURS),$(eval $(BUILD)/$f/host.a: $(call objects,$f,$(HOST_SOURCES))))
$(foreach f,$(FLAVOURS),$(eval $(BUILD)/$f/model.a: $(call objects,$f,$(MODEL_SOURCES))))
# The sign's preview runs the models.
$(BUILD)/fuzz/host.a: $(call objects,fuzz,$(MODEL_SOURCES))

$(BUILD)/bin/scanrig: $(call objects,release,$(CLI_SOURCES)) $(BUILD)/release/host.a \
                      $(BUILD)/release/model.a
	$(call link,release)

$(BUILD)/sanitize/bin/scanrig: $(call objects,sanitize,$(CLI_SOURCES)) $(BUILD)/sanitize/host.a \
                               $(BUILD)/sanitize/model.a
	$(call link,sanitize)
