// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD44780, and the chips that differ from it only in times and sizes: the
 * KS0070B, S6A0071, RW1063 and AiP31068.
 */

#include <linux/device.h>
#include <linux/errno.h>

#include "controllers.h"
#include "hd44780.h"

static int plain_setup(struct textlcd_panel *panel)
{
	struct hd44780 *hd = devm_kzalloc(panel->dev, sizeof(*hd), GFP_KERNEL);

	return hd ? hd44780_setup(panel, hd, panel->controller->data) : -ENOMEM;
}

static const struct textlcd_controller_ops plain_ops = {
	.setup = plain_setup,
	.start = hd44780_start,
	.draw = hd44780_draw,
	.forget = hd44780_forget,
	.verify = hd44780_verify,
	.stop = hd44780_stop,
};

/*
 * An HD44780U needs 37 us for a byte. Most panels have an unmarked clone, so
 * these are the longer times of the KS0066, which are also the KS0070B's.
 */
#define HD44780U_FACTS			\
	.typical_hz = 270000,		\
	.slowest_hz = 190000,		\
	.times.command = 39000,		\
	.times.data = 43000,		\
	.times.clear = 1530000,		\
	.times.sync_long = 4100000,	\
	.times.sync_short = 100000,	\
	.max_columns = { 80, 40, 20, 20 }, \
	.tall = true,			\
	.pairs = true

static const struct hd44780_variant hd44780u_variant = { HD44780U_FACTS };
static const struct hd44780_variant stock_variant = { HD44780U_FACTS, .stock_pace = true };

const struct textlcd_controller textlcd_hd44780u = {
	.name = "hd44780u",
	.ops = &plain_ops,
	.data = &hd44780u_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_A00,
};

/* The same chip, as programs and boards for the stock driver expect it */
const struct textlcd_controller textlcd_hd44780 = {
	.name = "hd44780",
	.ops = &plain_ops,
	.data = &stock_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_A00,
	.raw = true,
	.hide_outages = true,
};

const struct textlcd_controller textlcd_ks0070b = {
	.name = "ks0070b",
	.ops = &plain_ops,
	.data = &hd44780u_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_A00,	/* from a sibling, the KS0066 F00 */
};

/* It has the KS0066's times. It must never be read, since that can hang the bus. */
const struct textlcd_controller textlcd_aip31068 = {
	.name = "aip31068",
	.ops = &plain_ops,
	.data = &hd44780u_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_I2C,
	.i2c_first = 0x3e,
	.i2c_last = 0x3e,
	.rom = TEXTLCD_ROM_A00,
};

static const struct hd44780_variant s6a0071_variant = {
	.typical_hz = 270000,
	.slowest_hz = 160000,
	.times = {
		.command = 39000,
		.data = 43000,
		.clear = 1530000,
		.sync_long = 4100000,
		.sync_short = 100000,
	},
	.max_columns = { 24, 24 },
};

const struct textlcd_controller textlcd_s6a0071 = {
	.name = "s6a0071",
	.ops = &plain_ops,
	.data = &s6a0071_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_ASCII,
};

static const struct hd44780_variant rw1063_variant = {
	.typical_hz = 540000,
	.slowest_hz = 380000,
	.times = {
		.command = 18500,
		.data = 18500,
		.clear = 760000,
		.sync_long = 10000000,
		.sync_short = 100000,
	},
	.max_columns = { 80, 40, 20, 20 },
	.tall = true,
	.pairs = true,
};

const struct textlcd_controller textlcd_rw1063 = {
	.name = "rw1063",
	.ops = &plain_ops,
	.data = &rw1063_variant,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800 | TEXTLCD_BUS_I2C | TEXTLCD_BUS_SPI,
	.spi_max_hz = 1560000,
	.i2c_first = 0x3c,
	.i2c_last = 0x3f,
	.rom = TEXTLCD_ROM_A00,
};
