// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7032 and ST7036: HD44780s that make their own LCD voltage. Function Set
 * chooses a table of further instructions. The chip is in table 0 between the steps
 * here, because in table 1 a CGRAM address would switch the supply.
 */

#include <linux/bitmap.h>
#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/regulator/consumer.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "controllers.h"
#include "hd44780.h"
#include "icons.h"

#define FUNCTION_DOUBLE		BIT(2)
#define FUNCTION_TABLE_2	BIT(1)
#define FUNCTION_TABLE_1	BIT(0)

/* Table 1 */
#define BIAS			0x14	/* with the ST7032's usual oscillator */
#define BIAS_QUARTER		BIT(3)
#define BIAS_THREE_ROWS		BIT(0)
#define ICONRAM			0x40
#define POWER			0x50	/* with the top two bits of the contrast */
#define POWER_ICONS		BIT(3)
#define POWER_BOOSTER		BIT(2)
#define FOLLOWER		0x60	/* with the gain */
#define FOLLOWER_ON		BIT(3)
#define CONTRAST		0x70	/* with the other four bits */

/* Table 2 */
#define DOUBLED			0x10
#define DOUBLED_TOP		BIT(3)

#define ICON_BYTES		16
#define ICON_GROUP		5
#define ICONS			(ICON_BYTES * ICON_GROUP)
#define MAX_CONTRAST		63
#define MAX_GAIN		7
#define BOOSTER_MAX_UV		3500000
#define SETTLE_NS		(200 * NSEC_PER_MSEC)

/* Those of an AQM1602 at 3.3 V; for other glass they are a guess. */
#define DEFAULT_CONTRAST	35
#define DEFAULT_GAIN		4

/* A glitch in the bias instruction can slow the oscillator by a third. */
#define GLITCH_SLOWDOWN		2

/* The instructions of table 1, in the order of the start-up sequence */
enum { REG_BIAS, REG_CONTRAST, REG_POWER, REG_FOLLOWER, REGS };

/**
 * struct st7032_settings - what the controls set
 * @contrast: higher is darker
 * @icons: the icons that are on
 */
struct st7032_settings {
	unsigned long contrast;
	DECLARE_BITMAP(icons, ICONS);
};

/**
 * struct st7032 - the chip
 * @hd: what it shares with the family
 * @board: the bits of table 1's instructions that the properties dictate
 * @known: the last of each of those instructions, or TEXTLCD_UNKNOWN
 * @known_doubled: the same for table 2
 * @settled_at: when the supply is stable, if it was off until the follower was last set
 * @lit: the display has been switched on, and not off since
 * @iconram: the icons
 */
struct st7032 {
	struct hd44780 hd;
	u8 board[REGS];
	int known[REGS];
	int known_doubled;
	ktime_t settled_at;
	bool lit;
	struct textlcd_ram iconram;
};

static struct st7032 *to_st7032(const struct textlcd_panel *panel)
{
	return container_of((struct hd44780 *)panel->priv, struct st7032, hd);
}

static const struct st7032_settings *own(const struct textlcd_settings *settings)
{
	return (const void *)settings->own;
}

static bool has_three_rows(const struct textlcd_panel *panel)
{
	return panel->shape.rows == 3;
}

/* Returns POWER_BOOSTER, 0 or an error. A blank glass does no harm, and a booster at 5 V does. */
static int read_booster(struct textlcd_panel *panel)
{
	bool too_high = panel->vdd && regulator_get_voltage(panel->vdd) > BOOSTER_MAX_UV;
	struct device *dev = panel->dev;

	if (device_property_present(dev, "sitronix,no-booster"))
		return 0;

	if (!device_property_present(dev, "sitronix,booster")) {
		if (!too_high)
			dev_warn(dev,
				 "the booster is off, so at 3.3 V nothing shows; add sitronix,booster at 3.3 V, or sitronix,no-booster at 5 V\n");
		return 0;
	}

	if (too_high)
		return dev_err_probe(dev, -EINVAL,
				     "sitronix,no-booster is required: vdd-supply is over 3.5 V\n");

	return POWER_BOOSTER;
}

static int read_supply(struct textlcd_panel *panel, struct st7032 *chip)
{
	u32 bias = 5, gain = DEFAULT_GAIN, contrast = DEFAULT_CONTRAST;
	struct device *dev = panel->dev;
	int booster, ret;

	ret = textlcd_property_number(dev, "sitronix,bias", 4, 5, &bias);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "sitronix,follower-gain", 0, MAX_GAIN, &gain);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "default-contrast", 0, MAX_CONTRAST, &contrast);
	if (ret)
		return ret;

	booster = read_booster(panel);
	if (booster < 0)
		return booster;

	chip->board[REG_BIAS] = BIAS | (bias == 4 ? BIAS_QUARTER : 0) |
				(has_three_rows(panel) ? BIAS_THREE_ROWS : 0);
	chip->board[REG_POWER] = POWER | booster;
	chip->board[REG_FOLLOWER] = FOLLOWER | FOLLOWER_ON | gain;
	((struct st7032_settings *)panel->defaults.own)->contrast = contrast;

	return 0;
}

/* Two pads on the glass choose this. The codes that are not glyphs show the ROM. */
static int read_slots(struct textlcd_panel *panel)
{
	static const char name[] = "sitronix,glyph-slots";
	u32 slots = TEXTLCD_MAX_SLOTS;

	if ((device_property_present(panel->dev, name) &&
	     device_property_read_u32(panel->dev, name, &slots)) ||
	    (slots != 0 && slots != 6 && slots != 8))
		return dev_err_probe(panel->dev, -EINVAL, "%s must be 0, 6 or 8\n", name);

	panel->shape.slots = slots;
	panel->shape.features &= ~TEXTLCD_TEXT_ALIASES;

	return 0;
}

static int st7032_setup(struct textlcd_panel *panel)
{
	static const struct hd44780_geometry three_lines = { 3, 16, 0x10 };
	struct st7032 *chip;
	int ret;

	chip = devm_kzalloc(panel->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	if (has_three_rows(panel)) {
		chip->hd.layout.geometry[false] = three_lines;
		chip->hd.layout.geometry[true] = three_lines;
	}
	textlcd_ram_init(&chip->iconram, ICONRAM, ICON_BYTES, GENMASK(ICON_GROUP - 1, 0));

	ret = hd44780_setup(panel, &chip->hd, panel->controller->data);
	if (ret)
		return ret;

	ret = read_slots(panel);
	if (ret)
		return ret;

	return read_supply(panel, chip);
}

static const char *st7032_conflict(const struct textlcd_panel *panel,
				   const struct textlcd_screen *screen,
				   const struct textlcd_settings *settings)
{
	if (hweight_long(settings->view.doubled_lines) > 1)
		return "only one row can be doubled";

	return NULL;
}

/* Double height on two rows is a one-line mode, but that line has only 40 cells. */
static u8 prepare_function(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd44780_geometry *geometry = to_st7032(panel)->hd.layout.geometry;
	u8 function = hd44780_function(panel, picture);
	bool doubled = picture->settings.view.doubled_lines;

	if (!has_three_rows(panel)) {
		geometry[false].length = geometry[true].length * (doubled ? 1 : 2);
		if (doubled)
			function &= ~HD44780_FUNCTION_TWO_LINES;
	}

	return function | (doubled ? FUNCTION_DOUBLE : 0);
}

static void forget_tables(struct textlcd_panel *panel)
{
	struct st7032 *chip = to_st7032(panel);

	memset(chip->known, TEXTLCD_UNKNOWN, sizeof(chip->known));
	chip->known_doubled = TEXTLCD_UNKNOWN;
	textlcd_ram_doubt(&chip->iconram);
	hd44780_set_slowdown(panel, GLITCH_SLOWDOWN);
}

static void st7032_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	to_st7032(panel)->lit = false;
	textlcd_panel_reset(panel);
	forget_tables(panel);
	hd44780_start_chip(panel, prepare_function(panel, picture));
}

static void st7032_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	forget_tables(panel);
	hd44780_forget_chip(panel, prepare_function(panel, picture));
}

/* The same values can be sent again while the display is on, with no wait. */
static void draw_table_1(struct textlcd_panel *panel, const struct st7032_settings *settings)
{
	struct hd44780_shadow *shadow = hd44780_select(panel, 0);
	bool has_icons = !bitmap_empty(settings->icons, ICONS);
	struct st7032 *chip = to_st7032(panel);
	struct textlcd_queue *q = &panel->queue;
	const int commands[REGS] = {
		[REG_BIAS] = chip->board[REG_BIAS],
		[REG_CONTRAST] = CONTRAST | (settings->contrast & 0x0f),
		[REG_POWER] = chip->board[REG_POWER] | settings->contrast >> 4 |
			      (has_icons ? POWER_ICONS : 0),
		[REG_FOLLOWER] = chip->board[REG_FOLLOWER],
	};
	u8 icons[ICON_BYTES];
	unsigned int i;

	for (i = 0; i < ICON_BYTES; i++)
		icons[i] = textlcd_icon_byte(settings->icons, ICON_GROUP, i);

	/* While the icons are switched off, their RAM does not matter. */
	if (!has_icons)
		textlcd_ram_assume(&chip->iconram, TEXTLCD_UNKNOWN);
	if (!memcmp(commands, chip->known, sizeof(commands)) &&
	    !(has_icons && textlcd_ram_differs(&chip->iconram, icons)))
		return;

	textlcd_command(q, shadow->function | FUNCTION_TABLE_1);
	textlcd_register_update(q, &chip->known[REG_BIAS], commands[REG_BIAS]);
	hd44780_set_slowdown(panel, 1);

	if (has_icons) {
		textlcd_register_update(q, &shadow->entry, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
		textlcd_ram_update(q, &chip->iconram, icons, NULL);
		shadow->address = TEXTLCD_UNKNOWN;
	}
	textlcd_register_update(q, &chip->known[REG_CONTRAST], commands[REG_CONTRAST]);
	textlcd_register_update(q, &chip->known[REG_POWER], commands[REG_POWER]);
	if (textlcd_register_update(q, &chip->known[REG_FOLLOWER], commands[REG_FOLLOWER])) {
		textlcd_drain(q);
		chip->settled_at = ktime_add_ns(ktime_get(), SETTLE_NS);
	}
	textlcd_command(q, shadow->function);
}

static void draw_table_2(struct textlcd_panel *panel, unsigned long doubled)
{
	u8 command = DOUBLED | (doubled & BIT(0) ? DOUBLED_TOP : 0);
	int function = hd44780_select(panel, 0)->function;
	struct st7032 *chip = to_st7032(panel);

	if (!has_three_rows(panel) || !doubled || chip->known_doubled == command)
		return;

	textlcd_command(&panel->queue, function | FUNCTION_TABLE_2);
	textlcd_register_update(&panel->queue, &chip->known_doubled, command);
	textlcd_command(&panel->queue, function);
}

/* Only a display that was off waits. A repair must not hold up one that is on. */
static void wait_for_supply(struct textlcd_panel *panel)
{
	struct st7032 *chip = to_st7032(panel);
	s64 left = ktime_sub(chip->settled_at, ktime_get());

	if (left > 0 && !chip->lit)
		textlcd_pause(&panel->queue, left);
}

static void st7032_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	hd44780_set_function(panel, prepare_function(panel, picture));
	draw_table_1(panel, own(&picture->settings));
	draw_table_2(panel, picture->settings.view.doubled_lines);
	if (picture->modes.display)
		wait_for_supply(panel);
	if (!panel->queue.error)
		to_st7032(panel)->lit = picture->modes.display;
	hd44780_draw_chip(panel, picture);
}

/* The datasheet gives no order for this, so it is start-up's, backwards. */
static void st7032_stop(struct textlcd_panel *panel)
{
	int function = hd44780_select(panel, 0)->function;
	struct st7032 *chip = to_st7032(panel);
	struct textlcd_queue *q = &panel->queue;

	chip->lit = false;
	hd44780_stop(panel);
	textlcd_command(q, function | FUNCTION_TABLE_1);
	textlcd_register_update(q, &chip->known[REG_FOLLOWER], FOLLOWER);
	textlcd_register_update(q, &chip->known[REG_POWER], POWER);
	textlcd_command(q, function);
}

static const struct textlcd_controller_ops st7032_ops = {
	.setup = st7032_setup,
	.conflict = st7032_conflict,
	.start = st7032_start,
	.draw = st7032_draw,
	.forget = st7032_forget,
	.stop = st7032_stop,
};

#define SETTING(member) TEXTLCD_OWN(struct st7032_settings, member)

static const struct textlcd_control st7032_controls[] = {
	{ "contrast", { TEXTLCD_NUMBER, MAX_CONTRAST }, SETTING(contrast) },
	{ "max_contrast", { TEXTLCD_NUMBER, MAX_CONTRAST }, .fact = true },
	{ "icons", { TEXTLCD_LIST, ICONS }, SETTING(icons) },
	{ "icon_count", { TEXTLCD_NUMBER, ICONS }, .fact = true },
	{ "rows_double_height", { TEXTLCD_LIST }, TEXTLCD_VIEW(doubled_lines),
	  .fit = hd44780_fit_doubled },
	{ }
};

static const char *const st7032_properties[] = {
	HD44780_PROPERTIES, "default-contrast", "sitronix,bias", "sitronix,follower-gain",
	"sitronix,glyph-slots", "sitronix,booster", "sitronix,no-booster", NULL
};

#define SITRONIX_TIMES {		\
	.command = 18500,		\
	.data = 18500,			\
	.clear = 760000,		\
	.sync_long = 1600000,		\
	.sync_short = 100000,		\
}

static const struct hd44780_variant st7032_variant = {
	.typical_hz = 540000,
	.slowest_hz = 350000,
	.times = SITRONIX_TIMES,
	.max_columns = { 16, 16 },
};

const struct textlcd_controller textlcd_st7032 = {
	.name = "st7032",
	.ops = &st7032_ops,
	.data = &st7032_variant,
	.controls = st7032_controls,
	.properties = st7032_properties,
	.buses = TEXTLCD_BUS_6800 | TEXTLCD_BUS_I2C | TEXTLCD_BUS_SPI,
	.spi_max_hz = 3125000,
	.i2c_first = 0x3e,
	.i2c_last = 0x3e,
	.rom = TEXTLCD_ROM_SITRONIX,
};

static const struct hd44780_variant st7036_variant = {
	.typical_hz = 540000,
	.slowest_hz = 350000,
	.times = SITRONIX_TIMES,
	.max_columns = { 20, 20, 16 },
};

const struct textlcd_controller textlcd_st7036 = {
	.name = "st7036",
	.ops = &st7032_ops,
	.data = &st7036_variant,
	.controls = st7032_controls,
	.properties = st7032_properties,
	.buses = TEXTLCD_BUS_6800 | TEXTLCD_BUS_I2C | TEXTLCD_BUS_SPI,
	.spi_max_hz = 3125000,
	.i2c_max_hz = 300000,
	.i2c_first = 0x3c,
	.i2c_last = 0x3f,
	.rom = TEXTLCD_ROM_SITRONIX,
};
