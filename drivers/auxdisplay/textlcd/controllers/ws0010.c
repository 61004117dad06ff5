// SPDX-License-Identifier: GPL-2.0-only
/*
 * The WS0010, an OLED controller with the HD44780's pins. It has longer lines, font
 * tables, a graphic mode and its own way back in step. Function Set needs the display
 * off, so every repair is a restart.
 */

#include <linux/bits.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/time64.h>

#include "controllers.h"
#include "hd44780.h"

#define FONT_RUSSIAN	0x02
#define FONT_EUROPEAN	0x03
#define TEXT_POWER_OFF	0x13
#define TEXT_POWER_ON	0x17

#define SYNC_ZEROS	5
#define POWER_UP_MS	500

/* From another driver: the datasheet gives no time. */
#define CONVERTER_NS	(500 * NSEC_PER_USEC)

/* Only Clear has a time in the datasheet, 6.2 ms. All of these are guesses with a margin. */
static const struct hd44780_variant ws0010_variant = {
	.typical_hz = 250000,
	.slowest_hz = 250000,
	.times = {
		.command = 50000,
		.data = 50000,
		.clear = 10000000,
		.sync_long = 10000000,
		.sync_short = 100000,
	},
	.max_columns = { 40, 40, 20, 20 },
};

static int ws0010_setup(struct textlcd_panel *panel)
{
	struct hd44780 *hd = devm_kzalloc(panel->dev, sizeof(*hd), GFP_KERNEL);

	if (!hd)
		return -ENOMEM;

	hd->layout.geometry[false] = (struct hd44780_geometry) { 1, 128, 0x80 };
	hd->layout.geometry[true] = (struct hd44780_geometry) { 2, 64, 0x40 };
	panel->fragile = true;
	panel->power_up_ms = POWER_UP_MS;
	panel->refused_roms = BIT(TEXTLCD_ROM_A02) | BIT(TEXTLCD_ROM_SITRONIX);
	if (panel->bus->width == 4)
		panel->refused_roms |= BIT(TEXTLCD_ROM_EUROPEAN);

	return hd44780_setup(panel, hd, &ws0010_variant);
}

static u8 function_for(const struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	u8 function = hd44780_function(panel, picture);

	if (picture->rom == TEXTLCD_ROM_CYRILLIC)
		function |= FONT_RUSSIAN;
	if (picture->rom == TEXTLCD_ROM_EUROPEAN)
		function |= FONT_EUROPEAN;

	return function;
}

/*
 * After the zeros, a chip in 4-bit mode takes the 2 as the end of Return Home, and one
 * in 8-bit mode as "4-bit mode". Both then take Function Set in halves, on either bus.
 */
static void get_in_step(struct textlcd_panel *panel, u8 function)
{
	struct textlcd_queue *q = &panel->queue;
	struct hd44780 *hd = panel->priv;
	unsigned int i;

	q->busy_flag = 0;
	for (i = 0; i < SYNC_ZEROS; i++)
		textlcd_nibble(q, 0, hd->times.sync_short);
	textlcd_nibble(q, HD44780_FUNCTION, hd->times.clear);
	textlcd_nibble(q, function & 0xf0, hd->times.sync_short);
	textlcd_nibble(q, function << 4, hd->times.sync_short);
	q->busy_flag = panel->bus->ops->read ? HD44780_BUSY : 0;

	hd44780_forget_shadow(panel);
}

static void set_power(struct textlcd_panel *panel, u8 command)
{
	textlcd_command(&panel->queue, command);
	textlcd_pause(&panel->queue, CONVERTER_NS);
}

/* The chip has no reset pin, so an earlier host may have left it in graphic mode. */
static void start_chip(struct textlcd_panel *panel, u8 function)
{
	get_in_step(panel, function);
	textlcd_command(&panel->queue, HD44780_CONTROL);
	hd44780_set_function(panel, function);
	set_power(panel, TEXT_POWER_ON);
	hd44780_clear(panel);
	hd44780_home(panel);
}

static void ws0010_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	textlcd_panel_reset(panel);
	start_chip(panel, function_for(panel, picture));
}

static void ws0010_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	u8 function = function_for(panel, picture);

	/* The font table or the number of lines has changed. */
	if (hd44780_select(panel, 0)->function != function)
		start_chip(panel, function);
	hd44780_draw_chip(panel, picture);
}

static void ws0010_stop(struct textlcd_panel *panel)
{
	hd44780_stop(panel);
	set_power(panel, TEXT_POWER_OFF);
}

static const struct textlcd_controller_ops ws0010_ops = {
	.setup = ws0010_setup,
	.start = ws0010_start,
	.draw = ws0010_draw,
	.stop = ws0010_stop,
};

const struct textlcd_controller textlcd_ws0010 = {
	.name = "ws0010",
	.ops = &ws0010_ops,
	.properties = hd44780_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_A00,
};
