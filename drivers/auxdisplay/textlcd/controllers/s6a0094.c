// SPDX-License-Identifier: GPL-2.0-only
/*
 * The S6A0094's text, glyphs, icons and line effects.
 */

#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "controllers.h"
#include "icons.h"
#include "s6a0094.h"

#define ICON_BLINK	BIT(7)
#define ICON_GOES_OUT	BIT(6)

/* The fifth line can neither blink, be doubled nor be on top. */
#define EFFECT_LINES	4

/* A guess, with margin: the reset's timing is not in the text of the datasheet. */
#define RESET_US	1100

static const struct s6a0094_settings *own(const struct textlcd_picture *picture)
{
	return (const void *)picture->settings.own;
}

static int s6a0094_setup(struct textlcd_panel *panel)
{
	struct device *dev = panel->dev;
	struct s6a0094 *chip;

	if (panel->shape.columns != S6A0094_COLUMNS)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars must be 16 on the s6a0094\n");
	if (panel->shape.rows < 2)
		return dev_err_probe(dev, -EINVAL,
				     "display-height-chars must be from 2 to 4 on the s6a0094\n");
	if (panel->bus->chip_count > 1)
		return dev_err_probe(dev, -EINVAL,
				     "enable-gpios or backpack-dual-enable: the s6a0094 has 1 enable\n");

	/* Only a reset gets the nibbles back in step. */
	panel->fragile = panel->bus->width == 4;
	if (panel->fragile && !panel->reset)
		return dev_err_probe(dev, -EINVAL,
				     "reset-gpios is required for an s6a0094 on a 4-bit bus\n");

	chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	textlcd_ram_init(&chip->ddram, S6A0094_ADDRESS | S6A0094_DDRAM,
			 S6A0094_LINES * S6A0094_COLUMNS, 0xff);
	textlcd_ram_init(&chip->cgram, S6A0094_ADDRESS | S6A0094_CGRAM,
			 S6A0094_SLOTS * TEXTLCD_GLYPH_ROWS, 0x1f);
	textlcd_ram_init(&chip->iconram, S6A0094_ADDRESS | S6A0094_ICONRAM,
			 S6A0094_ICON_BYTES, 0xdf);

	panel->priv = chip;
	panel->shape.lines = S6A0094_LINES;
	panel->shape.slots = S6A0094_SLOTS;
	panel->reset_us = RESET_US;

	return s6a0094_read_board(panel);
}

static void forget_registers(struct s6a0094 *chip)
{
	memset(&chip->known, TEXTLCD_UNKNOWN, sizeof(chip->known));
}

static void forget_all(struct s6a0094 *chip)
{
	forget_registers(chip);
	textlcd_ram_doubt(&chip->ddram);
	textlcd_ram_doubt(&chip->cgram);
	textlcd_ram_doubt(&chip->iconram);
}

static void hide_cursor(struct textlcd_panel *panel)
{
	struct s6a0094 *chip = panel->priv;

	textlcd_register_update(&panel->queue, &chip->control,
				chip->control & ~(S6A0094_CONTROL_CURSOR | S6A0094_CONTROL_BLINK));
}

/* The datasheet asks for a NOP at each break. */
static void begin_repair(struct textlcd_panel *panel)
{
	textlcd_command(&panel->queue, S6A0094_NOP);
	hide_cursor(panel);
}

static void s6a0094_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	begin_repair(panel);
	forget_all(panel->priv);
}

/* RAM is undefined now. The next draw writes all of it before it starts the supplies. */
static void s6a0094_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct s6a0094 *chip = panel->priv;

	/* Bytes that arrive out of step could enter the test mode. */
	if (!panel->reset || (chip->running && !panel->fragile))
		s6a0094_power_down(panel);
	textlcd_panel_reset(panel);

	chip->running = false;
	chip->control = S6A0094_CONTROL;
	forget_all(chip);
}

static void draw_extended(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	const struct s6a0094_settings *settings = own(picture);
	const u8 *glyphs = &picture->frame.glyphs[0][0];
	struct textlcd_queue *q = &panel->queue;
	struct s6a0094 *chip = panel->priv;
	const int commands[S6A0094_EXTENDED_REGS] = {
		[S6A0094_REG_BIAS] = chip->board.bias,
		[S6A0094_REG_SYMMETRY] = chip->board.symmetry,
		[S6A0094_REG_SHIFT] = S6A0094_LINE_SHIFT | picture->settings.view.top_line,
		[S6A0094_REG_HEIGHT] = S6A0094_DOUBLE_HEIGHT | picture->settings.view.doubled_lines,
	};
	u8 icons[S6A0094_ICON_BYTES];
	unsigned int i;

	for (i = 0; i < S6A0094_ICON_BYTES; i++) {
		icons[i] = textlcd_icon_byte(settings->icons, S6A0094_ICON_GROUP, i);
		if (test_bit(i * S6A0094_ICON_GROUP, settings->icons_blink))
			icons[i] |= ICON_BLINK | (settings->icons_reverse ? 0 : ICON_GOES_OUT);
	}
	if (!memcmp(commands, chip->known.extended, sizeof(commands)) &&
	    !textlcd_ram_differs(&chip->cgram, glyphs) &&
	    !textlcd_ram_differs(&chip->iconram, icons))
		return;

	textlcd_command(q, chip->control | S6A0094_CONTROL_RE);
	for (i = 0; i < S6A0094_EXTENDED_REGS; i++)
		textlcd_register_update(q, &chip->known.extended[i], commands[i]);
	textlcd_ram_update(q, &chip->cgram, glyphs, NULL);
	textlcd_ram_update(q, &chip->iconram, icons, NULL);
	textlcd_command(q, chip->control);
	chip->known.address = TEXTLCD_UNKNOWN;
}

/* A 4-bit read brings the lower half first. */
static u8 read_byte(struct textlcd_panel *panel)
{
	u8 byte = textlcd_receive(&panel->queue, true);

	return panel->bus->width == 4 ? rol8(byte, 4) : byte;
}

static bool verify_ram(struct textlcd_panel *panel, const struct textlcd_ram *ram,
		       unsigned int count)
{
	struct s6a0094 *chip = panel->priv;
	unsigned int i;

	chip->known.address = TEXTLCD_UNKNOWN;
	textlcd_command(&panel->queue, ram->command);

	/* The first read after an address is a dummy. */
	read_byte(panel);
	for (i = 0; i < count; i++)
		if (!textlcd_ram_matches(ram, i, read_byte(panel)))
			return false;

	return true;
}

static u8 control_for(const struct textlcd_modes *modes)
{
	if (!modes->display)
		return S6A0094_CONTROL;

	/* The chip blinks only a cursor that is on. */
	return S6A0094_CONTROL | S6A0094_CONTROL_DISPLAY |
	       (modes->cursor || modes->blink ? S6A0094_CONTROL_CURSOR : 0) |
	       (modes->blink ? S6A0094_CONTROL_BLINK : 0);
}

static void s6a0094_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	unsigned int x = min_t(unsigned int, picture->cursor_x, S6A0094_COLUMNS - 1);
	u8 control = control_for(&picture->modes);
	struct textlcd_queue *q = &panel->queue;
	struct s6a0094 *chip = panel->priv;
	unsigned int next;

	if (!picture->modes.display)
		textlcd_register_update(q, &chip->control, control);
	else if (!(control & S6A0094_CONTROL_CURSOR))
		hide_cursor(panel);

	draw_extended(panel, picture);
	textlcd_register_update(q, &chip->known.system, chip->board.system);
	textlcd_register_update(q, &chip->known.line_blink,
				S6A0094_LINE_BLINK | picture->settings.view.blinking_lines);
	s6a0094_set_contrast(panel, own(picture)->contrast);

	next = textlcd_ram_update(q, &chip->ddram, picture->frame.codes, NULL);
	if (next)
		chip->known.address = textlcd_ram_counter(&chip->ddram, next);

	/* With no busy flag, only RAM can show that the chip is there. */
	if (panel->bus->ops->read && !verify_ram(panel, &chip->ddram, 1))
		textlcd_fail(q, -EBADMSG);

	if (control & S6A0094_CONTROL_CURSOR || chip->known.address == TEXTLCD_UNKNOWN) {
		next = picture->cursor_y * S6A0094_COLUMNS + x;
		textlcd_register_update(q, &chip->known.address,
					textlcd_ram_command(&chip->ddram, next));
	}

	s6a0094_power_up(panel);
	textlcd_register_update(q, &chip->control, control);
}

static bool s6a0094_verify(struct textlcd_panel *panel)
{
	struct s6a0094 *chip = panel->priv;
	bool intact;

	begin_repair(panel);
	if (!verify_ram(panel, &chip->ddram, chip->ddram.size))
		return false;

	textlcd_command(&panel->queue, chip->control | S6A0094_CONTROL_RE);
	intact = verify_ram(panel, &chip->cgram, chip->cgram.size) &&
		 verify_ram(panel, &chip->iconram, chip->iconram.size);
	textlcd_command(&panel->queue, chip->control);
	forget_registers(chip);

	return intact;
}

static const struct textlcd_controller_ops s6a0094_ops = {
	.setup = s6a0094_setup,
	.start = s6a0094_start,
	.draw = s6a0094_draw,
	.forget = s6a0094_forget,
	.verify = s6a0094_verify,
	.stop = s6a0094_power_down,
};

static const char *const blink_styles[] = { "normal", "reverse" };

#define SETTING(member) TEXTLCD_OWN(struct s6a0094_settings, member)

static const struct textlcd_control s6a0094_controls[] = {
	{ "contrast", { TEXTLCD_NUMBER, S6A0094_MAX_CONTRAST }, SETTING(contrast) },
	{ "max_contrast", { TEXTLCD_NUMBER, S6A0094_MAX_CONTRAST }, .fact = true },
	{ "icons", { TEXTLCD_LIST, S6A0094_ICONS }, SETTING(icons) },
	{ "icons_blink", { TEXTLCD_LIST, S6A0094_ICONS, .group = S6A0094_ICON_GROUP },
	  SETTING(icons_blink) },
	{ "icon_count", { TEXTLCD_NUMBER, S6A0094_ICONS }, .fact = true },
	{ "icon_blink_style", { TEXTLCD_CHOICE, ARRAY_SIZE(blink_styles), blink_styles },
	  SETTING(icons_reverse) },
	{ "rows_blink", { TEXTLCD_LIST, EFFECT_LINES }, TEXTLCD_VIEW(blinking_lines) },
	{ "rows_double_height", { TEXTLCD_LIST, EFFECT_LINES }, TEXTLCD_VIEW(doubled_lines) },
	{ "line_shift", { TEXTLCD_NUMBER, EFFECT_LINES - 1 }, TEXTLCD_VIEW(top_line) },
	{ }
};

static const char *const s6a0094_properties[] = {
	"samsung,lcd-drive", "samsung,regulator-ratio-percent", "samsung,bias",
	"samsung,option-rom", "samsung,high-power", "samsung,external-clock",
	"samsung,reverse-com", "samsung,mirror-characters", "default-contrast", NULL
};

const struct textlcd_controller textlcd_s6a0094 = {
	.name = "s6a0094",
	.ops = &s6a0094_ops,
	.controls = s6a0094_controls,
	.properties = s6a0094_properties,
	.buses = TEXTLCD_BUS_6800 | TEXTLCD_BUS_8080 | TEXTLCD_BUS_SPI,
	.spi_max_hz = 1000000,
	.rom = TEXTLCD_ROM_ASCII,
	.must_stop = true,
};
