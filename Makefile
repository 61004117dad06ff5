# SPDX-License-Identifier: GPL-2.0-only
#
# The commands that a person types. The kernel's build reads Kbuild instead.

KERNEL_SRC ?= /lib/modules/$(shell uname -r)/build
KDIR ?= $(KERNEL_SRC)
export INSTALL_MOD_PATH ?= $(DESTDIR)

.PHONY: modules modules_install clean help test lint demo bench soak fuzz kunit

modules: ## build the modules for the running kernel, or for KDIR (the default)
modules_install: ## install the modules without DKMS, below INSTALL_MOD_PATH
modules modules_install:
	@test -d "$(KDIR)" || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" $@

clean: ## remove what was built, but keep the cached kernels
	rm -rf .build
	if [ -d "$(KDIR)" ]; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

help: ## list the targets
	@sed -n 's/^\([a-z_-]*\):.*## /\1:/p' $(MAKEFILE_LIST) | \
		awk -F: '{ printf "  %-17s%s\n", $$1, substr($$0, length($$1) + 2) }'

test: ## run every test, or only STAGES
	@tools/testing/run $(STAGES)

lint: ## run checkpatch, shellcheck, sparse and kernel-doc
	@tools/testing/run lint

demo: ## boot a kernel with a simulated panel, chosen by PANEL
	@PANEL="$(PANEL)" tools/demo/run

bench: ## measure this driver beside Linux's own, on a simulated panel
	@tools/testing/bench/run

soak: ## run the whole fault campaign, and the tests that are too slow for "make test"
	@tools/testing/soak/run

kunit: ## run the KUnit suites with the kernel's kunit.py
	@tools/testing/kunit-py

fuzz: ## fuzz the driver's text code and each of lcdctl's parsers
	@tools/testing/fuzz/run
	@for name in $$(tools/testing/fuzz/lcdctl --list); do tools/testing/fuzz/lcdctl $$name || exit; done

include tools/packaging/packaging.mk
