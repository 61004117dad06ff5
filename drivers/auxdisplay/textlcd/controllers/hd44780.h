/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The HD44780 family: chips that share its instructions.
 */
#ifndef TEXTLCD_HD44780_H
#define TEXTLCD_HD44780_H

#include <linux/bits.h>
#include <linux/types.h>

#include "../panel/panel.h"
#include "../panel/shadow.h"

#define HD44780_CLEAR			0x01
#define HD44780_HOME			0x02
#define HD44780_ENTRY			0x04
#define HD44780_ENTRY_INCREMENT		BIT(1)
#define HD44780_CONTROL			0x08
#define HD44780_CONTROL_DISPLAY		BIT(2)
#define HD44780_CONTROL_CURSOR		BIT(1)
#define HD44780_CONTROL_BLINK		BIT(0)
#define HD44780_SHIFT_LEFT		0x18
#define HD44780_SHIFT_RIGHT		0x1c
#define HD44780_FUNCTION		0x20
#define HD44780_FUNCTION_8BIT		BIT(4)
#define HD44780_FUNCTION_TWO_LINES	BIT(3)
#define HD44780_FUNCTION_TALL		BIT(2)
#define HD44780_CGRAM			0x40
#define HD44780_DDRAM			0x80

#define HD44780_BUSY			BIT(7)

#define HD44780_CGRAM_SIZE		64

#define HD44780_PROPERTIES "split-row", "row-addresses", "internal-buffer-width", "oscillator-hz"

/**
 * struct hd44780_times - what a chip needs, in nanoseconds
 * @command: for most instructions
 * @data: for a RAM access
 * @clear: for Clear Display and Return Home
 * @sync_long: for the first step of getting in step, and for the first Clear
 * @sync_short: for the other steps of start-up
 */
struct hd44780_times {
	u32 command;
	u32 data;
	u32 clear;
	u32 sync_long;
	u32 sync_short;
};

/**
 * struct hd44780_geometry - how DDRAM is divided
 * @lines: how many lines there are
 * @length: the cells in a line
 * @stride: from one line's address to the next one's
 */
struct hd44780_geometry {
	u8 lines;
	u8 length;
	u8 stride;
};

/**
 * struct hd44780_variant - one chip of the family
 * @typical_hz: the oscillator frequency at which the datasheet gives its times
 * @slowest_hz: the least that its RC oscillator is rated for
 * @times: its times at @typical_hz
 * @max_columns: its widest panel of one to four rows; 0 if it has none so high
 * @tall: it has the tall font
 * @pairs: two of it can drive a panel of four rows
 * @stock_pace: without oscillator-hz, it gets the stock driver's waits and strobes
 */
struct hd44780_variant {
	u32 typical_hz;
	u32 slowest_hz;
	struct hd44780_times times;
	u8 max_columns[4];
	bool tall;
	bool pairs;
	bool stock_pace;
};

/**
 * struct hd44780_layout - where the cells are in DDRAM
 * @row_addresses: each row's first address
 * @split: the first column that does not follow on from the one before
 * @split_offset: from a row's first address to that column's
 * @cursor_columns: how far the cursor can go from the start of a row
 * @geometry: DDRAM with the N bit of Function Set clear, and with it set. If the
 *            two are the same, the escapes cannot change that bit.
 */
struct hd44780_layout {
	u32 row_addresses[4];
	unsigned int split;
	unsigned int split_offset;
	u32 cursor_columns;
	struct hd44780_geometry geometry[2];
};

/**
 * struct hd44780_shadow - what one chip holds; any number can be TEXTLCD_UNKNOWN
 * @function: the last Function Set
 * @entry: the last Entry Mode Set
 * @control: the last Display Control
 * @shift: cells by which the display is shifted left
 * @address: the instruction that would set the address counter as it is
 * @ddram: the text
 * @cgram: the glyphs
 */
struct hd44780_shadow {
	int function;
	int entry;
	int control;
	int shift;
	int address;
	struct textlcd_ram ddram;
	struct textlcd_ram cgram;
};

/**
 * struct hd44780 - a panel's chips
 * @times: their times at the panel's oscillator frequency
 * @slowdown: how many times longer they take in their present mode
 * @nudged: the chip moves its text by a part of a cell, so the next cell shows too
 * @layout: where the cells are
 * @shadows: one for each chip
 */
struct hd44780 {
	struct hd44780_times times;
	unsigned int slowdown;
	bool nudged;
	struct hd44780_layout layout;
	struct hd44780_shadow *shadows;
};

/* The chip that drives a row */
static inline unsigned int hd44780_row_chip(const struct textlcd_panel *panel, unsigned int y)
{
	return y * panel->bus->chip_count / panel->shape.rows;
}

extern const char *const hd44780_properties[];

int hd44780_setup(struct textlcd_panel *panel, struct hd44780 *hd,
		  const struct hd44780_variant *variant);
void hd44780_fit_doubled(const struct textlcd_panel *panel, struct textlcd_range *range);
void hd44780_arrange(struct textlcd_ram *ddram, const struct hd44780_geometry *geometry);
unsigned int hd44780_address(const struct hd44780 *hd, unsigned int x, unsigned int y);
unsigned int hd44780_cursor_address(const struct hd44780 *hd,
				    const struct textlcd_picture *picture);

/* Steps on the chip that hd44780_select() chose */
struct hd44780_shadow *hd44780_select(struct textlcd_panel *panel, unsigned int chip);
void hd44780_set_slowdown(struct textlcd_panel *panel, unsigned int slowdown);
u8 hd44780_function(const struct textlcd_panel *panel, const struct textlcd_picture *picture);
void hd44780_set_function(struct textlcd_panel *panel, u8 function);
void hd44780_hide_cursor(struct textlcd_panel *panel);
void hd44780_forget_shadow(struct textlcd_panel *panel);
void hd44780_get_in_step(struct textlcd_panel *panel, u8 function);
void hd44780_start_chip(struct textlcd_panel *panel, u8 function);
void hd44780_forget_chip(struct textlcd_panel *panel, u8 function);
void hd44780_clear(struct textlcd_panel *panel);
void hd44780_home(struct textlcd_panel *panel);
void hd44780_draw_chip(struct textlcd_panel *panel, const struct textlcd_picture *picture);
bool hd44780_address_is_right(struct textlcd_panel *panel);
bool hd44780_verify_ram(struct textlcd_queue *q, const struct textlcd_ram *ram);

/* Whole operations of a controller, for a chip that has no more than the HD44780 */
void hd44780_start(struct textlcd_panel *panel, const struct textlcd_picture *picture);
void hd44780_draw(struct textlcd_panel *panel, const struct textlcd_picture *picture);
void hd44780_forget(struct textlcd_panel *panel, const struct textlcd_picture *picture);
bool hd44780_verify(struct textlcd_panel *panel);
void hd44780_stop(struct textlcd_panel *panel);

#endif /* TEXTLCD_HD44780_H */
