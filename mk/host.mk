# libscanrig, the libraries above it, the C models, and the command-line program.

LIBSCANRIG_SOURCES := $(wildcard host/libscanrig/*.c host/libscanrig/*/*.c) host/base/error.c host/base/clock.c
CLI_SOURCES        := $(wildcard host/cli/*.c host/cli/*/*.c)
HOST_SOURCES       := $(filter-out $(CLI_SOURCES),$(wildcard host/*/*.c host/*/*/*.c))
MODEL_SOURCES      := $(wildcard c-model/*/*.c)

VERSION := $(shell sed -n 's/.*define SCANRIG_VERSION "\(.*\)"/\1/p' host/libscanrig/scanrig.h)
SONAME  := libscanrig.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIBRARY := $(BUILD)/lib/libscanrig.so.$(VERSION)

all: $(BUILD)/bin/scanrig $(SHARED_LIBRARY)

FLAGS_shared = $(CFLAGS) -fPIC
$(eval $(call flavour_rules,shared))
-include $(wildcard $(LIBSCANRIG_SOURCES:%.c=$(BUILD)/shared/%.d))

$(SHARED_LIBRARY): $(call objects,shared,$(LIBSCANRIG_SOURCES)) packaging/libscanrig.map
	$(call link,shared,-shared -z defs -Xlinker -soname=$(SONAME) \
	                   -Xlinker --version-script=packaging/libscanrig.map)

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
