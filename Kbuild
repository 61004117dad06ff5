# SPDX-License-Identifier: GPL-2.0-only

# Out of tree there is no Kconfig step: build all that the kernel can carry.
ifdef KBUILD_EXTMOD
export CONFIG_TEXTLCD := m
export CONFIG_TEXTLCD_GPIO := $(if $(CONFIG_GPIOLIB),m)
export CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)
export CONFIG_TEXTLCD_SPI := $(if $(CONFIG_GPIOLIB),$(if $(CONFIG_SPI_MASTER),m))

# The rest is built on request: make TEXTLCD_SIM=1, or TEXTLCD_KUNIT=1 for the suites too.
export CONFIG_TEXTLCD_SIM := $(if $(TEXTLCD_SIM)$(TEXTLCD_KUNIT),m)
export CONFIG_TEXTLCD_KUNIT_TEST := $(if $(TEXTLCD_KUNIT),m)
export CONFIG_TEXTLCD_SIM_KUNIT_TEST := $(if $(TEXTLCD_KUNIT),m)
endif

obj-$(CONFIG_TEXTLCD) += drivers/auxdisplay/textlcd/
obj-$(CONFIG_TEXTLCD_SIM) += drivers/auxdisplay/textlcd-sim/
