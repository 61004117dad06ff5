# SPDX-License-Identifier: GPL-2.0-only

obj-$(CONFIG_TEXTLCD) += textlcd.o
textlcd-y := $(addprefix display/, chardev.o controls.o core.o flush.o light.o lock.o message.o \
		rows.o schedule.o sysfs.o)
textlcd-y += $(addprefix panel/, light.o line.o pace.o panel.o properties.o queue.o shadow.o)
textlcd-y += $(addprefix text/, ansi.o encoding.o font.o forms.o frame.o kana.o message.o \
		page.o parser.o ranges.o rom.o row.o screen.o stand-in.o stock.o unicode.o value.o)
textlcd-y += products/products.o
textlcd-y += controllers/list.o
textlcd-y += controllers/hd44780.o controllers/hd44780-family.o controllers/hd44780-setup.o
textlcd-y += controllers/hd66710.o
textlcd-y += controllers/s6a0094.o controllers/s6a0094-power.o
textlcd-y += controllers/st7032.o
textlcd-y += controllers/us2066.o
textlcd-y += controllers/ws0010.o

obj-$(CONFIG_TEXTLCD_GPIO) += textlcd-gpio.o
textlcd-gpio-y := bus/gpio.o bus/gpio-cycles.o

obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
textlcd-i2c-y := bus/i2c.o bus/i2c-message.o bus/i2c-native.o products/lights.o
textlcd-i2c-y += bus/i2c-backpack.o bus/i2c-backpack-setup.o bus/i2c-buttons.o
textlcd-i2c-y += bus/i2c-mcp230xx.o bus/i2c-pcf8574.o

obj-$(CONFIG_TEXTLCD_SPI) += textlcd-spi.o
textlcd-spi-y := bus/spi.o bus/spi-framed.o bus/spi-plain.o

obj-$(CONFIG_TEXTLCD_KUNIT_TEST) += tests/
