# SPDX-License-Identifier: GPL-2.0-only
#
# The overlays, the programs, and the two ways to install them with the driver.

PREFIX ?= /usr/local
DTC ?= dtc
CFLAGS ?= -O2 -g
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif

# Not VERSION, which a calling make could hand down to the kernel's.
TEXTLCD_VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' tools/packaging/debian/changelog)
OVERLAYS := $(patsubst dts/%-overlay.dts,.build/overlays/%.dtbo,$(wildcard dts/*-overlay.dts))
LCDCTL ?= .build/lcdctl
LCDD_DRIVER ?= .build/textlcd.so

# dtc knows nothing of dormant fragments, of a parameter named "label", or that
# the spidev which shares a panel's chip select is disabled.
OVERLAY_FLAGS := -@ -Wno-unit_address_vs_reg -Wno-label_is_string -Wno-unique_unit_address
INSTALLER := DESTDIR="$(DESTDIR)" PREFIX="$(PREFIX)" LCDCTL="$(LCDCTL)" \
	LCDD_DRIVER="$(LCDD_DRIVER)" TEXTLCD_VERSION=$(TEXTLCD_VERSION) tools/packaging/install.sh

.PHONY: dtbs lcdctl lcdd install install-tools uninstall deb test-install FORCE

dtbs: $(OVERLAYS) ## build the Raspberry Pi overlays into .build/overlays

.build/overlays/%.dtbo: dts/%-overlay.dts $(wildcard dts/*.dtsi) dts/fill-in tools/lists \
		drivers/auxdisplay/textlcd/controllers/list.h drivers/auxdisplay/textlcd/products/table.h
	@mkdir -p $(@D)
	dts/fill-in $< >$(@:.dtbo=.dts)
	$(DTC) $(OVERLAY_FLAGS) -i dts -I dts -O dtb -o $@ $(@:.dtbo=.dts)

lcdctl: $(LCDCTL) ## build .build/lcdctl

# lcdctl has the driver's own tables and its code for characters, through tools/include.
DRIVER := drivers/auxdisplay/textlcd
LCDCTL_LIB := $(wildcard tools/lcdctl/lib/*.c) \
	$(addprefix $(DRIVER)/text/,encoding.c forms.c kana.c ranges.c rom.c screen.c unicode.c)
LCDCTL_MAIN ?= $(wildcard $(addprefix tools/lcdctl/,cli/*.c commands/*.c info/*.c setup/*.c))

.build/include/controls.h: tools/lists $(wildcard $(DRIVER)/controllers/*.[ch])
	@mkdir -p $(@D)
	tools/lists controls >$@.$$$$ && mv $@.$$$$ $@

.build/include/parameters.h: dts/parameters $(wildcard dts/*.dts dts/*.dtsi)
	@mkdir -p $(@D)
	dts/parameters >$@.$$$$ && mv $@.$$$$ $@

$(LCDCTL): $(LCDCTL_LIB) $(LCDCTL_MAIN) $(LCDCTL_EXTRA) .build/include/controls.h \
		.build/include/parameters.h tools/packaging/debian/changelog \
		$(wildcard tools/lcdctl/*/*.h $(DRIVER)/text/*.h) $(DRIVER)/products/table.h
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers \
		-Wno-format-truncation -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
		-DVERSION='"$(TEXTLCD_VERSION)"' -Itools/lcdctl -Itools/include -I$(DRIVER) \
		-I.build/include $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c,$^)

lcdd: $(LCDD_DRIVER) ## build .build/textlcd.so, the driver for LCDproc's LCDd

# LCDd loads this file, so it cannot be static even when lcdctl is.
$(LCDD_DRIVER): $(wildcard tools/lcdd/*.[ch])
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -Wall -Wextra -Wno-unused-parameter -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
		-shared -fPIC -fvisibility=hidden $(CPPFLAGS) $(CFLAGS) \
		$(filter-out -static -static-pie,$(LDFLAGS)) -o $@ $(filter %.c,$^)

.build/terminfo/t/textlcd: tools/packaging/textlcd.terminfo
	@mkdir -p $(@D)
	tic -x -o .build/terminfo $<

# A program is built again when the compiler or its flags have changed.
$(LCDCTL) $(LCDD_DRIVER): %: %.compiler
%.compiler: export COMPILER = $(CC) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS)
%.compiler: FORCE
	@mkdir -p $(@D)
	@printenv COMPILER | cmp -s - $@ || printenv COMPILER >$@

install: dtbs lcdd ## install the driver through DKMS, with the overlays and programs
install-tools: ## install only lcdctl, and what it needs at run time
install install-tools: lcdctl .build/terminfo/t/textlcd
	@# After sudo, the clone's owner must still be able to build and clean, even if this fails.
	@[ -z "$$SUDO_UID" ] || chown -R --reference=. .build
	@$(INSTALLER) $@

uninstall: ## undo install and install-tools
	@$(INSTALLER) uninstall

deb: ## build the Debian package into .build/deb
	@tools/packaging/build-deb.sh

test-install: ## try each way to install in a clean Debian guest (slow)
	@tools/packaging/test/run $(ROUTES)
