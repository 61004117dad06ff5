// SPDX-License-Identifier: GPL-2.0-only
/* How a module is built, from the properties of its panel. */

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/string.h>

#include "panel.h"

#define SIM_MIN_VDD_UV		2400000
#define SIM_MAX_VDD_UV		5500000
#define SIM_I2C_ADDRESSES	0x80
#define SIM_MIN_STRETCH		50

int sim_bad_property(struct device *dev, const char *name)
{
	return dev_err_probe(dev, -EINVAL, "missing or impossible %s\n", name);
}

/* Returns the place of a string property among @choices, or @otherwise if it is absent. */
static int sim_read_choice(struct device *dev, const char *name, const char *const *choices,
			   size_t count, int otherwise)
{
	const char *value;
	int ret = otherwise;

	if (!device_property_read_string(dev, name, &value))
		ret = match_string(choices, count, value);

	return ret < 0 ? sim_bad_property(dev, name) : ret;
}

/* Reads an optional array whose values are below @limit. */
static int sim_read_array(struct device *dev, const char *name, u32 *values, size_t count,
			  u32 limit)
{
	if (!device_property_present(dev, name))
		return 0;

	if (device_property_read_u32_array(dev, name, values, count))
		return sim_bad_property(dev, name);

	while (count--)
		if (values[count] >= limit)
			return sim_bad_property(dev, name);

	return 0;
}

static int sim_read_module(struct device *dev, struct sim_board *board)
{
	const struct sim_chip_type *type;
	u32 columns = 0, rows = 0;
	const char *name = "", *bus = "";
	int wiring, expander;

	device_property_read_string(dev, "chip", &name);
	type = sim_find_chip(name);
	if (!type)
		return sim_bad_property(dev, "chip");

	/* An expander's name is short for a backpack with that expander. */
	device_property_read_string(dev, "wiring", &bus);
	expander = match_string(sim_expander_names, SIM_NR_EXPANDERS, bus);
	wiring = expander < 0 ? match_string(sim_wiring_names, SIM_NR_WIRINGS, bus) : SIM_BACKPACK;
	if (wiring < 0 || !(type->wirings & BIT(wiring)))
		return sim_bad_property(dev, "wiring");

	device_property_read_u32(dev, "display-width-chars", &columns);
	if (!columns || columns > SIM_MAX_COLUMNS)
		return sim_bad_property(dev, "display-width-chars");

	device_property_read_u32(dev, "display-height-chars", &rows);
	if (!rows || rows > SIM_MAX_ROWS)
		return sim_bad_property(dev, "display-height-chars");

	sim_board_init(board, type, wiring, columns, rows);
	if (wiring != SIM_BACKPACK)
		return 0;

	expander = sim_read_choice(dev, "backpack", sim_expander_names, SIM_NR_EXPANDERS,
				   expander < 0 ? SIM_PCF8574 : expander);
	if (expander < 0)
		return expander;
	sim_board_set_expander(board, expander);

	return 0;
}

static int sim_read_line_length(struct device *dev, struct sim_board *board)
{
	u32 length;

	if (device_property_read_u32(dev, "line-length", &length) ||
	    length == board->ddram_size / 2)
		return 0;

	if (length != SIM_LONG_DDRAM_SIZE / 2 || board->type->family != &sim_hitachi_family ||
	    board->type->extended)
		return sim_bad_property(dev, "line-length");

	board->ddram_size = SIM_LONG_DDRAM_SIZE;

	return 0;
}

static int sim_read_options(struct device *dev, struct sim_board *board)
{
	static const char *const roms[] = {
		[SIM_ROM_A00] = "a00", [SIM_ROM_A02] = "a02", [SIM_ROM_ASCII] = "ascii",
		[SIM_ROM_EUROPEAN] = "european", [SIM_ROM_CYRILLIC] = "cyrillic",
		[SIM_ROM_SITRONIX] = "sitronix",
	};
	static const char *const drives[] = {
		"internal", "external-vout", "external-v0", "external",
	};
	static const u8 supplies[] = {
		SIM_CONVERTER | SIM_REGULATOR | SIM_FOLLOWER, SIM_REGULATOR | SIM_FOLLOWER,
		SIM_FOLLOWER, 0,
	};
	u32 width;
	int ret;

	board->split_row = device_property_present(dev, "split-row");
	board->clear_keeps_address = device_property_present(dev, "clear-keeps-address");
	board->vdd_switched = device_property_present(dev, "vdd-switched");
	board->extension_driver = device_property_present(dev, "hit,extension-driver");
	board->external_clock = device_property_present(dev, "samsung,external-clock");
	board->reverse_com = device_property_present(dev, "samsung,reverse-com");
	board->mirrored = device_property_present(dev, "samsung,mirror-characters");
	device_property_read_u32(dev, "wisechip,segment-config", &board->segment_config);
	device_property_read_u32(dev, "wisechip,function-c", &board->function_c);

	device_property_read_u32(dev, "vdd-microvolt", &board->vdd_uv);
	if (board->vdd_uv < SIM_MIN_VDD_UV || board->vdd_uv > SIM_MAX_VDD_UV)
		return sim_bad_property(dev, "vdd-microvolt");

	if (!device_property_read_u32(dev, "sitronix,glyph-slots", &board->glyphs) &&
	    board->glyphs != 8 && board->glyphs != 6 && board->glyphs)
		return sim_bad_property(dev, "sitronix,glyph-slots");

	ret = sim_read_choice(dev, "character-rom", roms, ARRAY_SIZE(roms), board->rom);
	if (ret < 0)
		return ret;
	board->rom = ret;

	ret = sim_read_choice(dev, "samsung,lcd-drive", drives, ARRAY_SIZE(drives), 0);
	if (ret < 0)
		return ret;
	board->supplies = supplies[ret];

	if (board->chips == 1 && !device_property_read_u32(dev, "internal-buffer-width", &width)) {
		board->row_address[2] = width % 0x40;
		board->row_address[3] = width % 0x40 + 0x40;
	}

	ret = sim_read_line_length(dev, board);
	if (ret)
		return ret;

	return sim_read_array(dev, "row-addresses", board->row_address, board->rows, 0x80);
}

static int sim_read_backpack(struct device *dev, struct sim_board *board)
{
	unsigned int role, width = board->expander == SIM_MCP23017 ? 16 : 8;
	int count = device_property_count_u32(dev, "backpack-pins");
	bool active_low = device_property_present(dev, "backlight-active-low");
	u32 *pins = board->backpack_pins;

	board->dual_enable = device_property_present(dev, "backpack-dual-enable");
	board->light_active_low |= active_low;
	if (!device_property_present(dev, "backpack-pins"))
		return 0;

	board->light_active_low = active_low;
	board->color_light = count == SIM_BACKPACK_COLOR_PINS && count <= width;
	if ((count != SIM_BACKPACK_PINS && !board->color_light) ||
	    device_property_read_u32_array(dev, "backpack-pins", pins, count))
		return sim_bad_property(dev, "backpack-pins");

	for (role = 0; role < count; role++) {
		if (role == SIM_BACKPACK_RW && pins[role] == SIM_NOT_WIRED && sim_has_mcp(board))
			continue;
		if (pins[role] >= width)
			return sim_bad_property(dev, "backpack-pins");
	}

	return 0;
}

static int sim_read_i2c_chips(struct device *dev, struct sim_board *board)
{
	const struct sim_chip_type *type = board->type;
	int light;

	device_property_read_u32(dev, "i2c-address", &board->i2c_address);
	if (board->wiring == SIM_I2C && type->i2c_addresses &&
	    board->i2c_address - type->i2c_address >= type->i2c_addresses)
		return sim_bad_property(dev, "i2c-address");

	light = sim_read_choice(dev, "light-chip", sim_light_names, SIM_NR_LIGHTS, SIM_LIGHT_NONE);
	if (light < 0)
		return light;
	if (light == SIM_LIGHT_NONE)
		return 0;
	if (board->wiring != SIM_I2C && board->wiring != SIM_BACKPACK)
		return sim_bad_property(dev, "light-chip");

	sim_board_set_light(board, light);
	device_property_read_u32(dev, "light-address", &board->light_address);
	if (board->light_address >= SIM_I2C_ADDRESSES || board->light_address == board->i2c_address)
		return sim_bad_property(dev, "light-address");

	return 0;
}

/*
 * A GPIO call takes longer than many of a chip's times, and so hides a missing delay.
 * On a kernel whose delays are stretched by lpj=, the calls count for next to nothing.
 */
static int sim_read_stretch(struct device *dev, struct sim_board *board)
{
	unsigned long flags;
	ktime_t began;

	if (!device_property_present(dev, "gpio-instant"))
		return 0;

	local_irq_save(flags);
	began = ktime_get();
	ndelay(1000);
	board->stretch = ktime_us_delta(ktime_get(), began);
	local_irq_restore(flags);

	if (board->stretch < SIM_MIN_STRETCH)
		return dev_err_probe(dev, -EINVAL, "gpio-instant needs a larger lpj=\n");

	return 0;
}

int sim_board_read(struct device *dev, struct sim_board *board)
{
	int ret;

	ret = sim_read_module(dev, board);
	if (ret)
		return ret;

	ret = sim_read_options(dev, board);
	if (ret)
		return ret;

	ret = sim_read_stretch(dev, board);
	if (ret)
		return ret;

	ret = sim_read_backpack(dev, board);
	if (ret)
		return ret;

	return sim_read_i2c_chips(dev, board);
}
