// SPDX-License-Identifier: GPL-2.0-only
/*
 * The HD66710: an HD44780 with more registers behind its RE bit, which sits
 * where the others have the tall font. RE is clear between the steps here.
 */

#include <linux/bitfield.h>
#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/property.h>

#include "controllers.h"
#include "hd44780.h"
#include "icons.h"

#define FUNCTION_RE		BIT(2)
#define FUNCTION_BLINK		BIT(1)
#define FUNCTION_LOW_POWER	BIT(0)

/* With RE set */
#define EXTENDED		0x08
#define EXTENDED_SIX_DOTS	BIT(2)
#define EXTENDED_INVERT		BIT(1)
#define EXTENDED_FOUR_LINES	BIT(0)
#define SEGRAM			0x80
#define SEGRAM_SCROLL		GENMASK(6, 4)

#define SEGRAM_SIZE		8
#define SEGRAM_BLINK		BIT(7)
#define CGRAM_BLINK		GENMASK(7, 6)

#define SEGMENTS		40
#define MAX_PIXEL_SHIFT		5
#define MAX_SLOWDOWN		4

/* With no extension driver, the right half of a row starts here, whatever the font. */
#define SECOND_HALF		8

#define MAX_ICONS		(SEGRAM_SIZE * 6)

/**
 * struct hd66710_settings - what the controls set
 * @icons: the icons that are on
 * @icons_blink: the icons that blink
 * @cursor_invert: the cursor inverts its cell
 */
struct hd66710_settings {
	DECLARE_BITMAP(icons, MAX_ICONS);
	DECLARE_BITMAP(icons_blink, MAX_ICONS);
	unsigned long cursor_invert;
};

/**
 * struct hd66710 - the chip
 * @hd: what it shares with the family
 * @dots: the width of a cell, and the icons in a byte of SEGRAM
 * @icon_count: the icons that the glass can have
 * @extended: the last Extended Function Set, or TEXTLCD_UNKNOWN
 * @scroll: the last Set SEGRAM Address without its address, or TEXTLCD_UNKNOWN
 * @segram: the icons
 */
struct hd66710 {
	struct hd44780 hd;
	unsigned int dots;
	unsigned int icon_count;
	int extended;
	int scroll;
	struct textlcd_ram segram;
};

static struct hd66710 *to_hd66710(const struct textlcd_panel *panel)
{
	return container_of((struct hd44780 *)panel->priv, struct hd66710, hd);
}

static const struct hd66710_settings *own(const struct textlcd_settings *settings)
{
	return (const void *)settings->own;
}

/* The waits for getting in step allow for low power mode, which lone nibbles turn on. */
static const struct hd44780_variant hd66710_variant = {
	.typical_hz = 270000,
	.slowest_hz = 190000,
	.times = {
		.command = 37000,
		.data = 37000,
		.clear = 1520000,
		.sync_long = 10000000,
		.sync_short = 250000,
	},
	.max_columns = { 50, 30, 20, 20 },
};

static const struct hd44780_geometry four_line_geometry = { 4, 20, 0x20 };

static int hd66710_setup(struct textlcd_panel *panel)
{
	bool extension = device_property_present(panel->dev, "hit,extension-driver");
	bool four_lines = panel->shape.rows > 2;
	struct hd66710 *chip;
	unsigned int half;
	u8 shown;
	int ret;

	chip = devm_kzalloc(panel->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->dots = device_property_present(panel->dev, "hit,six-dot-font") ? 6 : 5;
	if (four_lines) {
		chip->hd.layout.geometry[false] = four_line_geometry;
		chip->hd.layout.geometry[true] = four_line_geometry;
	}
	shown = CGRAM_BLINK | GENMASK(chip->dots - 1, 0);
	textlcd_ram_init(&chip->segram, SEGRAM, SEGRAM_SIZE, shown);

	half = SEGMENTS / chip->dots;
	if (!extension && panel->shape.columns > (four_lines ? half : 2 * half))
		return dev_err_probe(panel->dev, -EINVAL,
				     "display-width-chars must be at most %u without hit,extension-driver\n",
				     four_lines ? half : 2 * half);
	if (!extension && !four_lines && half != SECOND_HALF) {
		chip->hd.layout.split = half;
		chip->hd.layout.split_offset = SECOND_HALF;
	}

	if (!extension)
		panel->own_power_mode = "low";
	panel->own_mode_lacks = TEXTLCD_TEXT_SHIFT;

	/* The chip's own segments reach only the icons above whole cells. */
	chip->icon_count = (extension ? SEGRAM_SIZE : half) * chip->dots;

	/* Lone nibbles change the number of lines, which can destroy RAM. */
	panel->fragile = panel->bus->width == 4;

	ret = hd44780_setup(panel, &chip->hd, &hd66710_variant);
	if (ret)
		return ret;

	chip->hd.shadows[0].cgram.mask = shown;

	return 0;
}

static const char *hd66710_conflict(const struct textlcd_panel *panel,
				    const struct textlcd_screen *screen,
				    const struct textlcd_settings *settings)
{
	const struct hd44780_layout *layout = &to_hd66710(panel)->hd.layout;
	unsigned int length = layout->geometry[screen->modes.two_lines].length;
	bool low_power = settings->power == TEXTLCD_POWER_OWN;

	if (low_power && (settings->view.left_dots || screen->modes.shift % length))
		return "the text cannot be shifted in low power mode";

	return NULL;
}

static u8 function_for(const struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	const u8 *rows = &picture->frame.glyphs[0][0];
	u8 function = hd44780_function(panel, picture);
	unsigned int i;

	if (picture->settings.power == TEXTLCD_POWER_OWN)
		function |= FUNCTION_LOW_POWER;
	if (!bitmap_empty(own(&picture->settings)->icons_blink, MAX_ICONS))
		function |= FUNCTION_BLINK;
	for (i = 0; i < HD44780_CGRAM_SIZE; i++)
		if (rows[i] & CGRAM_BLINK)
			function |= FUNCTION_BLINK;

	return function;
}

/* In one-line mode, the end of the second row has no address. */
static bool cursor_has_a_cell(const struct hd44780 *hd, const struct textlcd_picture *picture)
{
	const struct hd44780_geometry *geometry = &hd->layout.geometry[picture->modes.two_lines];

	return hd44780_cursor_address(hd, picture) % geometry->stride < geometry->length;
}

static u8 extended_for(const struct hd66710 *chip, const struct textlcd_picture *picture)
{
	/* The inverting cursor shows whatever Display Control says. */
	bool invert = own(&picture->settings)->cursor_invert &&
		      (picture->modes.cursor || picture->modes.blink) &&
		      cursor_has_a_cell(&chip->hd, picture);

	return EXTENDED | (chip->dots == 6 ? EXTENDED_SIX_DOTS : 0) |
	       (invert ? EXTENDED_INVERT : 0) |
	       (chip->hd.layout.geometry[true].lines == 4 ? EXTENDED_FOUR_LINES : 0);
}

static unsigned int slowdown_for(const struct hd66710 *chip, u8 function)
{
	bool two_lines = function & HD44780_FUNCTION_TWO_LINES;

	if (!(function & FUNCTION_LOW_POWER))
		return 1;

	return chip->hd.layout.geometry[two_lines].lines > 1 ? MAX_SLOWDOWN / 2 : MAX_SLOWDOWN;
}

/* The bits next to RE can be written only once RE is set, hence twice. */
static void set_re(struct textlcd_panel *panel, u8 function)
{
	struct hd44780_shadow *shadow = hd44780_select(panel, 0);

	textlcd_command(&panel->queue, function | FUNCTION_RE);
	if (shadow->function != function)
		textlcd_command(&panel->queue, function | FUNCTION_RE);
	shadow->function = function;
}

static void draw_registers(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd44780_shadow *shadow = hd44780_select(panel, 0);
	struct hd66710 *chip = to_hd66710(panel);
	struct textlcd_queue *q = &panel->queue;
	const struct hd66710_settings *settings = own(&picture->settings);
	u8 scroll = SEGRAM | FIELD_PREP(SEGRAM_SCROLL, picture->settings.view.left_dots);
	u8 function = function_for(panel, picture);
	u8 extended = extended_for(chip, picture);
	u8 changed, icons[SEGRAM_SIZE];
	unsigned int i;
	bool new_mode;

	for (i = 0; i < SEGRAM_SIZE; i++) {
		icons[i] = textlcd_icon_byte(settings->icons, chip->dots, i);
		if (test_bit(i * chip->dots, settings->icons_blink))
			icons[i] |= SEGRAM_BLINK;
	}
	if (shadow->function == function && chip->extended == extended && chip->scroll == scroll &&
	    !textlcd_ram_differs(&chip->segram, icons))
		return;

	changed = shadow->function == TEXTLCD_UNKNOWN ? 0 : shadow->function ^ function;
	new_mode = shadow->function == TEXTLCD_UNKNOWN ||
		   changed & (HD44780_FUNCTION_TWO_LINES | FUNCTION_LOW_POWER);

	/* Changing the number of lines can destroy all RAM. */
	if (changed & HD44780_FUNCTION_TWO_LINES) {
		textlcd_ram_assume(&shadow->cgram, TEXTLCD_UNKNOWN);
		textlcd_ram_assume(&chip->segram, TEXTLCD_UNKNOWN);
	}
	hd44780_arrange(&shadow->ddram, &chip->hd.layout.geometry[picture->modes.two_lines]);

	/* Low power mode comes last, when the shifts that it bans have been undone. */
	if (new_mode)
		hd44780_set_slowdown(panel, MAX_SLOWDOWN);
	set_re(panel, new_mode ? function & ~FUNCTION_LOW_POWER : function);
	if (new_mode)
		hd44780_set_slowdown(panel, 1);

	textlcd_register_update(q, &chip->extended, extended);

	/* The icons come before the text, and their address too must count up. */
	textlcd_register_update(q, &shadow->entry, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	chip->segram.command = scroll;
	if (textlcd_ram_update(q, &chip->segram, icons, NULL))
		chip->scroll = scroll;
	textlcd_register_update(q, &chip->scroll, scroll);
	textlcd_command(q, shadow->function);
	shadow->address = TEXTLCD_UNKNOWN;

	if (new_mode)
		hd44780_home(panel);
	if (shadow->function != function) {
		hd44780_set_slowdown(panel, slowdown_for(chip, function));
		set_re(panel, function);
		textlcd_command(q, function);
		hd44780_home(panel);
	}
}

static void forget_registers(struct hd66710 *chip)
{
	chip->extended = TEXTLCD_UNKNOWN;
	chip->scroll = TEXTLCD_UNKNOWN;
}

static void get_in_step(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd66710 *chip = to_hd66710(panel);

	hd44780_get_in_step(panel, hd44780_function(panel, picture));
	forget_registers(chip);
	textlcd_ram_doubt(&chip->segram);
}

static void hd66710_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	get_in_step(panel, picture);
	hd44780_hide_cursor(panel);
}

static void hd66710_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	textlcd_panel_reset(panel);
	get_in_step(panel, picture);
	draw_registers(panel, picture);
	hd44780_clear(panel);
}

static void hd66710_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	to_hd66710(panel)->hd.nudged = picture->settings.view.left_dots;
	draw_registers(panel, picture);
	hd44780_draw_chip(panel, picture);
}

static bool hd66710_verify(struct textlcd_panel *panel)
{
	int function = hd44780_select(panel, 0)->function;
	struct hd66710 *chip = to_hd66710(panel);
	struct textlcd_queue *q = &panel->queue;
	bool intact;

	if (chip->extended & EXTENDED_INVERT && hd44780_address_is_right(panel)) {
		textlcd_command(q, function | FUNCTION_RE);
		textlcd_command(q, chip->extended & ~EXTENDED_INVERT);
		textlcd_command(q, function);
	}
	if (!hd44780_verify(panel))
		return false;

	textlcd_command(q, function | FUNCTION_RE);
	intact = hd44780_verify_ram(q, &chip->segram);
	textlcd_command(q, function);
	forget_registers(chip);

	return intact;
}

static const struct textlcd_controller_ops hd66710_ops = {
	.setup = hd66710_setup,
	.conflict = hd66710_conflict,
	.start = hd66710_start,
	.draw = hd66710_draw,
	.forget = hd66710_forget,
	.verify = hd66710_verify,
	.stop = hd44780_stop,
};

static void fit_icons(const struct textlcd_panel *panel, struct textlcd_range *range)
{
	range->limit = to_hd66710(panel)->icon_count;
}

/* The icons in one byte blink together. */
static void fit_blinking_icons(const struct textlcd_panel *panel, struct textlcd_range *range)
{
	fit_icons(panel, range);
	range->group = to_hd66710(panel)->dots;
}

#define SETTING(member) TEXTLCD_OWN(struct hd66710_settings, member)

static const struct textlcd_control hd66710_controls[] = {
	{ "icons", { TEXTLCD_LIST }, SETTING(icons), .fit = fit_icons },
	{ "icons_blink", { TEXTLCD_LIST }, SETTING(icons_blink), .fit = fit_blinking_icons },
	{ "icon_count", { TEXTLCD_NUMBER }, .fact = true, .fit = fit_icons },
	{ "pixel_shift", { TEXTLCD_NUMBER, MAX_PIXEL_SHIFT }, TEXTLCD_VIEW(left_dots) },
	{ "cursor_invert", { TEXTLCD_FLAG }, SETTING(cursor_invert) },
	{ }
};

static const char *const hd66710_properties[] = {
	HD44780_PROPERTIES, "hit,six-dot-font", "hit,extension-driver", NULL
};

const struct textlcd_controller textlcd_hd66710 = {
	.name = "hd66710",
	.ops = &hd66710_ops,
	.controls = hd66710_controls,
	.properties = hd66710_properties,
	.buses = TEXTLCD_BUS_6800,
	.rom = TEXTLCD_ROM_A00,
};
