// SPDX-License-Identifier: GPL-2.0-only
/*
 * The steps that the chips of the HD44780 family have in common. Those that
 * take no chip's number work on the one that hd44780_select() chose.
 */

#include <linux/bitmap.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "hd44780.h"

static struct hd44780_shadow *selected(struct textlcd_panel *panel)
{
	struct hd44780 *hd = panel->priv;

	return &hd->shadows[panel->queue.chip];
}

/* @chip is 0, or 1 for the lower half of a panel that has two. */
struct hd44780_shadow *hd44780_select(struct textlcd_panel *panel, unsigned int chip)
{
	panel->queue.chip = chip;

	return selected(panel);
}

/* @slowdown is the number by which the chip divides its oscillator from now on. */
void hd44780_set_slowdown(struct textlcd_panel *panel, unsigned int slowdown)
{
	struct hd44780 *hd = panel->priv;

	hd->slowdown = slowdown;
	panel->queue.command_ns = hd->times.command * slowdown;
	panel->queue.data_ns = hd->times.data * slowdown;
}

/* Returns the Function Set instruction for a picture. */
u8 hd44780_function(const struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	return HD44780_FUNCTION | (panel->bus->width == 8 ? HD44780_FUNCTION_8BIT : 0) |
	       (picture->modes.two_lines ? HD44780_FUNCTION_TWO_LINES : 0) |
	       (picture->modes.tall ? HD44780_FUNCTION_TALL : 0);
}

void hd44780_set_function(struct textlcd_panel *panel, u8 function)
{
	bool two_lines = function & HD44780_FUNCTION_TWO_LINES;
	struct hd44780_shadow *shadow = selected(panel);
	struct hd44780 *hd = panel->priv;

	hd44780_arrange(&shadow->ddram, &hd->layout.geometry[two_lines]);

	/* A shift means something else on lines of another length. */
	if (textlcd_register_update(&panel->queue, &shadow->function, function) && shadow->shift)
		shadow->shift = TEXTLCD_UNKNOWN;
}

static void forget_registers(struct hd44780_shadow *shadow)
{
	shadow->function = TEXTLCD_UNKNOWN;
	shadow->entry = TEXTLCD_UNKNOWN;
	shadow->shift = TEXTLCD_UNKNOWN;
	shadow->address = TEXTLCD_UNKNOWN;
}

void hd44780_forget_shadow(struct textlcd_panel *panel)
{
	struct hd44780_shadow *shadow = selected(panel);

	forget_registers(shadow);
	textlcd_ram_doubt(&shadow->ddram);
	textlcd_ram_doubt(&shadow->cgram);
}

static void hide_cursor(struct textlcd_queue *q, struct hd44780_shadow *shadow)
{
	u8 style = HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK;

	if (shadow->control != TEXTLCD_UNKNOWN)
		textlcd_register_update(q, &shadow->control, shadow->control & ~style);
}

/*
 * Keeps the cursor from sweeping the glass during a repair. The next draw sends Display
 * Control again, whether or not there was a cursor.
 */
void hd44780_hide_cursor(struct textlcd_panel *panel)
{
	struct hd44780_shadow *shadow = selected(panel);

	hide_cursor(&panel->queue, shadow);
	shadow->control = TEXTLCD_UNKNOWN;
}

/*
 * Brings the interface to a known state, and forgets the rest. The chip may be in 8-bit
 * mode, in 4-bit mode, or holding half a byte. Three strobes of "8-bit mode" get it
 * there from each. The first may complete a Return Home, so it has a long wait, but it
 * never completes a Clear. The busy flag cannot be read until this is done.
 */
void hd44780_get_in_step(struct textlcd_panel *panel, u8 function)
{
	struct textlcd_queue *q = &panel->queue;
	struct hd44780 *hd = panel->priv;

	function |= HD44780_FUNCTION_8BIT;
	q->busy_flag = 0;
	if (panel->bus->type == TEXTLCD_BUS_6800) {
		textlcd_nibble(q, function, hd->times.sync_long);
		textlcd_nibble(q, function, hd->times.sync_short);
	}
	textlcd_nibble(q, function, hd->times.sync_short);
	if (panel->bus->width == 4)
		textlcd_nibble(q, HD44780_FUNCTION, hd->times.sync_short);
	q->busy_flag = panel->bus->ops->read ? HD44780_BUSY : 0;

	hd44780_forget_shadow(panel);
}

/* The end of the start-up sequence, after Function Set */
void hd44780_clear(struct textlcd_panel *panel)
{
	struct hd44780_shadow *shadow = selected(panel);
	struct textlcd_queue *q = &panel->queue;
	struct hd44780 *hd = panel->priv;

	shadow->control = HD44780_CONTROL;
	shadow->entry = HD44780_ENTRY | HD44780_ENTRY_INCREMENT;
	textlcd_slow_command(q, shadow->control, hd->times.sync_short);
	textlcd_slow_command(q, HD44780_CLEAR, hd->times.sync_long);
	textlcd_slow_command(q, shadow->entry, hd->times.sync_short);

	textlcd_ram_assume(&shadow->ddram, ' ');
	textlcd_ram_assume(&shadow->cgram, TEXTLCD_UNKNOWN);
	shadow->shift = 0;

	/* Some clones leave the address counter alone. */
	shadow->address = TEXTLCD_UNKNOWN;
}

void hd44780_start_chip(struct textlcd_panel *panel, u8 function)
{
	struct hd44780 *hd = panel->priv;

	hd44780_get_in_step(panel, function);
	hd44780_set_function(panel, function);
	textlcd_pause(&panel->queue, hd->times.sync_short);
	hd44780_clear(panel);
}

void hd44780_forget_chip(struct textlcd_panel *panel, u8 function)
{
	struct hd44780_shadow *shadow = selected(panel);
	struct hd44780 *hd = panel->priv;

	/* On a 4-bit bus this passes through other modes, so put that right at once. */
	hd44780_get_in_step(panel, function);
	hd44780_set_function(panel, function);

	/* A chip that has lost its power keeps start-up's pace until Entry Mode Set. */
	textlcd_pause(&panel->queue, hd->times.sync_short);
	shadow->entry = HD44780_ENTRY | HD44780_ENTRY_INCREMENT;
	textlcd_slow_command(&panel->queue, shadow->entry, hd->times.sync_short);
	hd44780_hide_cursor(panel);
}

void hd44780_home(struct textlcd_panel *panel)
{
	struct hd44780_shadow *shadow = selected(panel);
	struct hd44780 *hd = panel->priv;

	textlcd_slow_command(&panel->queue, HD44780_HOME, hd->times.clear * hd->slowdown);
	shadow->shift = 0;
	shadow->address = HD44780_DDRAM;
}

static void draw_shift(struct textlcd_panel *panel, unsigned int shift)
{
	struct hd44780_shadow *shadow = selected(panel);
	unsigned int length = shadow->ddram.line_length;
	unsigned int i, left;

	if (shadow->shift == TEXTLCD_UNKNOWN)
		hd44780_home(panel);

	left = (shift + TEXTLCD_SHIFT_PERIOD - shadow->shift) % length;
	for (i = 0; i < min(left, length - left); i++)
		textlcd_command(&panel->queue,
				left <= length / 2 ? HD44780_SHIFT_LEFT : HD44780_SHIFT_RIGHT);
	shadow->shift = shift;
}

static bool has_row(struct textlcd_panel *panel, unsigned int y)
{
	return hd44780_row_chip(panel, y) == panel->queue.chip;
}

static void draw_glyphs(struct textlcd_panel *panel, const struct textlcd_frame *frame)
{
	unsigned long slot, slots = frame->shown_slots;
	struct hd44780_shadow *shadow = selected(panel);
	DECLARE_BITMAP(needed, HD44780_CGRAM_SIZE) = { };

	for_each_set_bit(slot, &slots, panel->shape.slots)
		bitmap_set(needed, slot * TEXTLCD_GLYPH_ROWS, TEXTLCD_GLYPH_ROWS);

	if (textlcd_ram_update(&panel->queue, &shadow->cgram, &frame->glyphs[0][0], needed))
		shadow->address = TEXTLCD_UNKNOWN;
}

/* How many cells from column @x on have their bytes in a row in DDRAM, from @index on */
static unsigned int cells_in_a_run(struct textlcd_panel *panel, unsigned int x, unsigned int index)
{
	unsigned int length = selected(panel)->ddram.line_length;
	struct hd44780 *hd = panel->priv;
	unsigned int end = x < hd->layout.split ? hd->layout.split : panel->shape.columns;

	return min3(end - x, panel->shape.columns - x, length - index % length);
}

/* The cells beside the glass are blanks. They matter only while the text is shifted. */
static void draw_text(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd44780_shadow *shadow = selected(panel);
	struct textlcd_ram *ddram = &shadow->ddram;
	unsigned int x, y, count, columns = panel->shape.columns;
	DECLARE_BITMAP(visible, TEXTLCD_RAM_MAX) = { };
	struct hd44780 *hd = panel->priv;
	bool shifted = hd->nudged || picture->modes.shift % ddram->line_length;
	u8 bytes[TEXTLCD_RAM_MAX];
	int i;

	memset(bytes, ' ', sizeof(bytes));
	for (y = 0; y < panel->shape.rows; y++) {
		if (!has_row(panel, y))
			continue;

		for (x = 0; x < columns; x += count) {
			i = textlcd_ram_index(ddram, hd44780_address(hd, x, y));
			count = i < 0 ? 1 : cells_in_a_run(panel, x, i);
			if (i >= 0) {
				memcpy(&bytes[i], &picture->frame.codes[y * columns + x], count);
				bitmap_set(visible, i, count);
			}
		}
	}

	i = textlcd_ram_update(&panel->queue, ddram, bytes, shifted ? NULL : visible);
	if (i)
		shadow->address = textlcd_ram_counter(ddram, i);
}

static u8 cursor_style(const struct textlcd_modes *modes)
{
	return (modes->cursor ? HD44780_CONTROL_CURSOR : 0) |
	       (modes->blink ? HD44780_CONTROL_BLINK : 0);
}

/* Moves the address counter to the cursor, and returns the bits that show it. */
static u8 draw_cursor(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd44780_shadow *shadow = selected(panel);
	unsigned int address = hd44780_cursor_address(panel->priv, picture);
	u8 style = cursor_style(&picture->modes);

	if (!has_row(panel, picture->cursor_y) || textlcd_ram_index(&shadow->ddram, address) < 0)
		style = 0;

	if (style)
		textlcd_register_update(&panel->queue, &shadow->address, HD44780_DDRAM | address);
	else if (shadow->address == TEXTLCD_UNKNOWN && panel->queue.busy_flag)
		textlcd_register_update(&panel->queue, &shadow->address, HD44780_DDRAM);

	return style;
}

bool hd44780_address_is_right(struct textlcd_panel *panel)
{
	u8 status = textlcd_receive(&panel->queue, false);

	return status == (selected(panel)->address & ~HD44780_DDRAM);
}

/* Sends all that has changed, except for Function Set. */
void hd44780_draw_chip(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	struct hd44780_shadow *shadow = selected(panel);
	struct textlcd_queue *q = &panel->queue;
	u8 style;

	if (!picture->modes.display)
		textlcd_register_update(q, &shadow->control, HD44780_CONTROL);
	else if (!cursor_style(&picture->modes))
		hide_cursor(q, shadow);

	textlcd_register_update(q, &shadow->entry, HD44780_ENTRY | HD44780_ENTRY_INCREMENT);
	draw_glyphs(panel, &picture->frame);
	draw_text(panel, picture);
	draw_shift(panel, picture->modes.shift);
	style = draw_cursor(panel, picture);

	if (picture->modes.display)
		textlcd_register_update(q, &shadow->control,
					HD44780_CONTROL | HD44780_CONTROL_DISPLAY | style);

	/* A missing panel can pass the busy check, so compare the address counter too. */
	if (q->busy_flag && !hd44780_address_is_right(panel))
		textlcd_fail(q, -EBADMSG);
}

bool hd44780_verify_ram(struct textlcd_queue *q, const struct textlcd_ram *ram)
{
	unsigned int i;

	for (i = 0; i < ram->size; i++) {
		if (ram->shadow[i] == TEXTLCD_UNKNOWN)
			continue;
		if (i % ram->line_length == 0 || ram->shadow[i - 1] == TEXTLCD_UNKNOWN)
			textlcd_command(q, textlcd_ram_command(ram, i));
		if (!textlcd_ram_matches(ram, i, textlcd_receive(q, true)))
			return false;
	}

	return true;
}

void hd44780_start(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	unsigned int chip;

	textlcd_panel_reset(panel);
	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		hd44780_select(panel, chip);
		hd44780_start_chip(panel, hd44780_function(panel, picture));
	}
}

void hd44780_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	unsigned int chip;

	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		hd44780_select(panel, chip);
		hd44780_set_function(panel, hd44780_function(panel, picture));
		hd44780_draw_chip(panel, picture);
	}
}

void hd44780_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
	unsigned int chip;

	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		hd44780_select(panel, chip);
		hd44780_forget_chip(panel, hd44780_function(panel, picture));
	}
}

bool hd44780_verify(struct textlcd_panel *panel)
{
	unsigned int chip;

	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		struct hd44780_shadow *shadow = hd44780_select(panel, chip);

		/* Write nothing until the chip has shown that it is in step. */
		if (!hd44780_address_is_right(panel))
			return false;

		/* With the wrong number of lines, text in the wrong place would read back right. */
		if (shadow->function != TEXTLCD_UNKNOWN)
			textlcd_command(&panel->queue, shadow->function);

		hd44780_hide_cursor(panel);
		if (!hd44780_verify_ram(&panel->queue, &shadow->cgram) ||
		    !hd44780_verify_ram(&panel->queue, &shadow->ddram))
			return false;
		forget_registers(shadow);
	}

	return true;
}

void hd44780_stop(struct textlcd_panel *panel)
{
	unsigned int chip;

	for (chip = 0; chip < panel->bus->chip_count; chip++) {
		hd44780_select(panel, chip)->control = HD44780_CONTROL;
		textlcd_command(&panel->queue, HD44780_CONTROL);
	}
}
