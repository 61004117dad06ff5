// SPDX-License-Identifier: GPL-2.0-only
/*
 * The US2066 and SSD1311, OLED controllers. The bits RE, IS and SD choose among three
 * sets of instructions. All three are clear between the steps here, which leaves the
 * HD44780's set. The chip always has four lines, since that suits every panel.
 */

#include <linux/container_of.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/property.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "controllers.h"
#include "hd44780.h"

#define FUNCTION		(HD44780_FUNCTION | HD44780_FUNCTION_TWO_LINES)
#define FUNCTION_DOUBLE		BIT(2)
#define FUNCTION_IS		BIT(0)
#define SET_RE			(FUNCTION | BIT(1))	/* no blinking glyphs, not inverted */

/* With RE set */
#define SCAN_UPSIDE_DOWN	0x05
#define SCAN_UPRIGHT		0x06
#define FOUR_LINES		0x09	/* five-dot cells, and a plain cursor */
#define DOUBLED			0x11	/* with IS clear; shift by cells, not by dots */
#define DOUBLED_THIRD		0x00
#define DOUBLED_SECOND		0x04
#define DOUBLED_BOTH		0x08
#define DOUBLED_FIRST		0x0c
#define SHIFT_ALL_LINES		0x1f	/* with IS set */
#define REGULATOR		0x71
#define REGULATOR_ON		0x5c	/* the reset value, which suits 3.3 V and 5 V */
#define ROM			0x72
#define ROM_C			0x08	/* with eight glyphs */
#define CLEAR_SD		0x78
#define SET_SD			0x79
#define NO_DOT_SCROLL		0x80

/* With SD set; each takes its value as another instruction. */
#define FADE			0x23
#define BRIGHTNESS		0x81
#define OSCILLATOR		0xd5
#define OSCILLATOR_USUAL	0x70

#define LINES			4
#define LINE_LENGTH		20
#define LINE_STRIDE		0x20
#define MAX_BRIGHTNESS		255
#define DEFAULT_BRIGHTNESS	127
#define DISCHARGE_NS		(100 * NSEC_PER_MSEC)

/* Choosing the ROM blanks the glass. It waits for this many repairs, and for a cell to need it. */
#define REPAIRS_PER_ROM		6

/* A glitch can turn on six-dot cells, which make the chip slower by a fifth. */
#define GLITCH_SLOWDOWN		2

/* The registers that describe the glass, with their reset values */
static const struct {
	const char *property;
	u8 command;
	u8 usual;
	u8 min;
	u8 max;
	u8 bits;
} board_registers[] = {
	{ "wisechip,phase-length", 0xd9, 0x78, 0x10, 0xff, 0xff },
	{ "wisechip,segment-config", 0xda, 0x10, 0x00, 0x30, 0x30 },
	{ "wisechip,deselect-level", 0xdb, 0x20, 0x00, 0x40, 0x70 },
	{ "wisechip,function-c", 0xdc, 0x02, 0x00, 0x83, 0x83 },
};

/**
 * struct us2066_settings - what the controls set
 * @brightness: the current through the dots
 */
struct us2066_settings {
	unsigned long brightness;
};

/**
 * struct us2066 - the chip
 * @hd: what it shares with the family
 * @board: the values of board_registers[]
 * @upside_down: the glass is turned round, so it shows the last lines and the last cells
 * @repairs: since the ROM was last chosen, up to REPAIRS_PER_ROM
 * @brightness: the last brightness, or TEXTLCD_UNKNOWN
 * @doubled: the last instruction that chose the doubled lines
 */
struct us2066 {
	struct hd44780 hd;
	u8 board[ARRAY_SIZE(board_registers)];
	bool upside_down;
	unsigned int repairs;
	int brightness;
	int doubled;
};

static struct us2066 *to_us2066(const struct textlcd_panel *panel)
{
	return container_of((struct hd44780 *)panel->priv, struct us2066, hd);
}

static const struct us2066_settings *own(const struct textlcd_settings *settings)
{
	return (const void *)settings->own;
}

/* The datasheet gives no times, so these are a guess: the HD44780's slowest. */
static const struct hd44780_variant us2066_variant = {
	.typical_hz = 454000,
	.slowest_hz = 454000,
	.times = {
		.command = 53000,
		.data = 53000,
		.clear = 2200000,
		.sync_long = 4100000,
		.sync_short = 100000,
	},
	.max_columns = { 20, 20, 20, 20 },
};

static int read_board(struct device *dev, struct us2066 *chip)
{
	unsigned int i;
	int ret;

	for (i = 0; i < ARRAY_SIZE(board_registers); i++) {
		const char *name = board_registers[i].property;
		u32 value = board_registers[i].usual;

		ret = textlcd_property_number(dev, name, board_registers[i].min,
					      board_registers[i].max, &value);
		if (ret)
			return ret;
		if (value & ~board_registers[i].bits)
			return dev_err_probe(dev, -EINVAL, "%s can only have the bits %#x\n", name,
					     board_registers[i].bits);
		chip->board[i] = value;
	}

	return 0;
}

static void read_direction(struct textlcd_panel *panel, struct us2066 *chip)
{
	const struct textlcd_shape *shape = &panel->shape;
	unsigned int y;

	chip->upside_down = device_property_present(panel->dev, "wisechip,upside-down");
	if (!chip->upside_down || device_property_present(panel->dev, "row-addresses"))
		return;

	for (y = 0; y < shape->rows; y++)
		chip->hd.layout.row_addresses[y] += (LINES - shape->rows) * LINE_STRIDE +
						    LINE_LENGTH - shape->columns;
}

static int us2066_setup(struct textlcd_panel *panel)
{
	static const struct hd44780_geometry four_lines = { LINES, LINE_LENGTH, LINE_STRIDE };
	u32 brightness = DEFAULT_BRIGHTNESS;
	struct device *dev = panel->dev;
	struct us2066 *chip;
	int ret;

	/* Only a reset gets its nibbles back in step, and its status is not the HD44780's. */
	if (panel->bus->width == 4)
		return dev_err_probe(dev, -EINVAL,
				     "data-gpios must have 8 lines on the %s, so it can have no backpack\n",
				     panel->controller->name);
	if (panel->bus->ops->read)
		return dev_err_probe(dev, -EINVAL, "read-enable is not for the %s\n",
				     panel->controller->name);

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	panel->refused_roms = ~(unsigned int)(BIT(TEXTLCD_ROM_SITRONIX) | BIT(TEXTLCD_ROM_ASCII));
	chip->hd.layout.geometry[false] = four_lines;
	chip->hd.layout.geometry[true] = four_lines;
	ret = hd44780_setup(panel, &chip->hd, &us2066_variant);
	if (ret)
		return ret;

	ret = textlcd_property_number(dev, "default-contrast", 0, MAX_BRIGHTNESS, &brightness);
	if (ret)
		return ret;
	((struct us2066_settings *)panel->defaults.own)->brightness = brightness;
	read_direction(panel, chip);

	return read_board(dev, chip);
}

static const char *us2066_conflict(const struct textlcd_panel *panel,
				   const struct textlcd_screen *screen,
				   const struct textlcd_settings *settings)
{
	unsigned long doubled = settings->view.doubled_lines;

	if (hweight_long(doubled) <= 1 || (doubled == (BIT(0) | BIT(1)) && panel->shape.rows == 4))
		return NULL;

	return "the doubled rows do not fit on the glass";
}

static u8 function_for(const struct textlcd_picture *picture)
{
	return FUNCTION | (picture->settings.view.doubled_lines ? FUNCTION_DOUBLE : 0);
}

static u8 doubled_for(const struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	unsigned int first_line = to_us2066(panel)->upside_down ? LINES - panel->shape.rows : 0;

	switch (picture->settings.view.doubled_lines << first_line) {
	case BIT(1):
		return DOUBLED | DOUBLED_SECOND;
	case BIT(2):
		return DOUBLED | DOUBLED_THIRD;
	case BIT(0) | BIT(1):
		return DOUBLED | DOUBLED_BOTH;
	default:
		return DOUBLED | DOUBLED_FIRST;
	}
}

static void set_oled(struct textlcd_queue *q, u8 command, u8 value)
{
	textlcd_command(q, command);
	textlcd_command(q, value);
}

/* Writes every register that the HD44780 lacks, but for the brightness and the ROM. */
static void set_extended(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct us2066 *chip = to_us2066(panel);
	struct textlcd_queue *q = &panel->queue;
	u8 function = function_for(picture);
	unsigned int i;

	hd44780_set_slowdown(panel, GLITCH_SLOWDOWN);

	/* A waiting instruction takes the first as its value. With RE clear, both are harmless. */
	textlcd_command(q, CLEAR_SD);
	textlcd_command(q, CLEAR_SD);
	textlcd_command(q, SET_RE);
	textlcd_command(q, FOUR_LINES);
	hd44780_set_slowdown(panel, 1);

	/* IS can be written only while RE is being cleared. */
	chip->doubled = doubled_for(panel, picture);
	textlcd_command(q, function);
	textlcd_command(q, SET_RE);
	textlcd_command(q, chip->doubled);
	textlcd_command(q, function | FUNCTION_IS);
	textlcd_command(q, SET_RE);
	textlcd_command(q, SHIFT_ALL_LINES);
	textlcd_command(q, NO_DOT_SCROLL);
	textlcd_command(q, chip->upside_down ? SCAN_UPSIDE_DOWN : SCAN_UPRIGHT);
	textlcd_command(q, REGULATOR);
	textlcd_data(q, REGULATOR_ON);

	textlcd_command(q, SET_SD);
	set_oled(q, OSCILLATOR, OSCILLATOR_USUAL);
	set_oled(q, FADE, 0);
	for (i = 0; i < ARRAY_SIZE(board_registers); i++)
		set_oled(q, board_registers[i].command, chip->board[i]);
	textlcd_command(q, CLEAR_SD);

	chip->brightness = TEXTLCD_UNKNOWN;
	hd44780_forget_shadow(panel);
	hd44780_set_function(panel, function);
}

/* The datasheet wants the display off before this, and a Clear after it. */
static void choose_rom(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct textlcd_queue *q = &panel->queue;

	hd44780_stop(panel);
	textlcd_command(q, SET_RE);
	textlcd_command(q, ROM);
	textlcd_data(q, ROM_C);
	textlcd_command(q, function_for(picture));
	hd44780_clear(panel);
	hd44780_home(panel);

	textlcd_drain(q);
	to_us2066(panel)->repairs = q->error ? REPAIRS_PER_ROM : 0;
}

/* Whether a cell shows a glyph, or a code that the three ROMs do not all have alike */
static bool needs_rom(const struct textlcd_panel *panel, const struct textlcd_frame *frame)
{
	unsigned int i;

	for (i = 0; i < panel->shape.rows * panel->shape.columns; i++)
		if (!textlcd_is_plain(frame->codes[i]) || strchr("$@[]^_`", frame->codes[i]))
			return true;

	return false;
}

static void us2066_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	textlcd_panel_reset(panel);
	set_extended(panel, picture);
	choose_rom(panel, picture);
}

static void us2066_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct us2066 *chip = to_us2066(panel);

	set_extended(panel, picture);
	if (chip->repairs < REPAIRS_PER_ROM)
		chip->repairs++;

	/* The glass is blank anyway when the chip wakes. */
	if (panel->asleep)
		choose_rom(panel, picture);
	else
		hd44780_hide_cursor(panel);
}

static void us2066_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	int brightness = own(&picture->settings)->brightness;
	struct us2066 *chip = to_us2066(panel);
	struct textlcd_queue *q = &panel->queue;
	u8 doubled = doubled_for(panel, picture);

	hd44780_set_function(panel, function_for(picture));
	if (chip->repairs == REPAIRS_PER_ROM && needs_rom(panel, &picture->frame))
		choose_rom(panel, picture);
	if (chip->brightness != brightness || chip->doubled != doubled) {
		textlcd_command(q, SET_RE);
		textlcd_register_update(q, &chip->doubled, doubled);
		textlcd_command(q, SET_SD);
		set_oled(q, BRIGHTNESS, brightness);
		textlcd_command(q, CLEAR_SD);
		textlcd_command(q, function_for(picture));
		chip->brightness = brightness;
	}
	hd44780_draw_chip(panel, picture);
}

/* The panel's high voltage must have time to fall before the supply goes. */
static void us2066_stop(struct textlcd_panel *panel)
{
	hd44780_stop(panel);
	if (panel->vdd)
		textlcd_pause(&panel->queue, DISCHARGE_NS);
}

static const struct textlcd_controller_ops us2066_ops = {
	.setup = us2066_setup,
	.conflict = us2066_conflict,
	.start = us2066_start,
	.draw = us2066_draw,
	.forget = us2066_forget,
	.stop = us2066_stop,
};

#define SETTING(member) TEXTLCD_OWN(struct us2066_settings, member)

static const struct textlcd_control us2066_controls[] = {
	{ "contrast", { TEXTLCD_NUMBER, MAX_BRIGHTNESS }, SETTING(brightness) },
	{ "max_contrast", { TEXTLCD_NUMBER, MAX_BRIGHTNESS }, .fact = true },
	{ "rows_double_height", { TEXTLCD_LIST }, TEXTLCD_VIEW(doubled_lines),
	  .fit = hd44780_fit_doubled },
	{ }
};

static const char *const us2066_properties[] = {
	HD44780_PROPERTIES, "default-contrast", "wisechip,deselect-level", "wisechip,function-c",
	"wisechip,phase-length", "wisechip,segment-config", "wisechip,upside-down", NULL
};

#define US2066_CONTROLLER(_name) {						\
	.name = _name,								\
	.ops = &us2066_ops,							\
	.controls = us2066_controls,						\
	.properties = us2066_properties,					\
	.buses = TEXTLCD_BUS_6800 | TEXTLCD_BUS_I2C | TEXTLCD_BUS_SPI_FRAMED,	\
	.spi_max_hz = 1000000,							\
	.i2c_first = 0x3c,							\
	.i2c_last = 0x3d,							\
	.rom = TEXTLCD_ROM_SITRONIX,						\
}

const struct textlcd_controller textlcd_ssd1311 = US2066_CONTROLLER("ssd1311");
const struct textlcd_controller textlcd_us2066 = US2066_CONTROLLER("us2066");
