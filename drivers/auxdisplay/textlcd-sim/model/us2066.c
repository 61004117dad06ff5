// SPDX-License-Identifier: GPL-2.0-only
/* The US2066 and SSD1311: an OLED controller with three instruction sets. */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/seq_file.h>

#include "hitachi.h"

#define US_FADE			0x23
#define US_REGULATOR		0x71
#define US_ROM			0x72
#define US_LEAVE_OLED_SET	0x78
#define US_ENTER_OLED_SET	0x79
#define US_BRIGHTNESS		0x81
#define US_CLOCK		0xd5
#define US_PHASE		0xd9
#define US_SEGMENTS		0xda
#define US_DESELECT		0xdb
#define US_FUNCTION_C		0xdc

#define US_PART_ID		0x21
#define US_SEGMENT_COUNT	100
#define US_SEGMENT_BITS		0x30
#define US_MAX_SCROLL		48
#define US_ALL_LINES		0xf
#define US_PIN_HIGH		3	/* in DCh */
#define US_FADE_OUT		2	/* in bits 5 and 4 of 23h */

static struct sim_layout us_layout(const struct sim_chip *chip)
{
	if (chip->hd.nw && !chip->hd.n)
		return (struct sim_layout){ 3, 20, 0x20 };

	return sim_hd_layout(chip);
}

static const char *us_undefined(struct sim_chip *chip, u8 code)
{
	sim_hd_forbid(chip, code, "does not exist in this instruction set");

	return "undefined";
}

static void us_check_double_height(struct sim_chip *chip, u8 code)
{
	unsigned int lines = us_layout(chip).lines, ud = chip->us.ud;

	if (lines == 1 || (lines == 2 && ud != 3) || (lines == 3 && !(ud & 1)))
		sim_hd_forbid(chip, code, "doubles a line that this mode cannot");
}

static void us_function_set(struct sim_chip *chip, u8 code)
{
	struct sim_us2066 *us = &chip->us;

	chip->hd.n = code & BIT(3);
	us->re = code & BIT(1);
	if (us->re) {
		chip->hd.be = code & BIT(2);
		us->rev = code & BIT(0);
		return;
	}

	us->dh = code & BIT(2);
	us->is = code & BIT(0);
	if (us->dh)
		us_check_double_height(chip, code);
}

/* That every line shifts while dot scroll is chosen is a guess. */
static const char *us_line_control(struct sim_chip *chip, u8 code)
{
	struct sim_us2066 *us = &chip->us;

	if (!us->is) {
		us->ud = (code >> 2) & 3;
		us->by_line = code & BIT(0);
	} else if (us->by_line) {
		us->ds = code & US_ALL_LINES;
	} else {
		us->hs = code & US_ALL_LINES;
	}
	chip->hd.fixed_lines = us->by_line ? ~us->ds : 0;

	return us->is ? "line-enable" : "double-height";
}

static const char *us_selection(struct sim_chip *chip, u8 code)
{
	switch (code) {
	case US_REGULATOR:
	case US_ROM:
		chip->us.pending = code;
		return "function-selection";
	case US_LEAVE_OLED_SET:
	case US_ENTER_OLED_SET:
		chip->us.sd = code & BIT(0);
		return "oled-set";
	default:
		return us_undefined(chip, code);
	}
}

/* The instructions with RE=1, but for Clear and function set. */
static const char *us_extended(struct sim_chip *chip, u8 code)
{
	switch (fls(code)) {
	case SIM_HD_ENTRY_MODE:
		chip->us.bdc = code & BIT(1);
		chip->us.bds = code & BIT(0);
		return "scan-direction";
	case SIM_HD_DISPLAY_CONTROL:
		chip->hd.fw = code & BIT(2);
		chip->hd.bw = code & BIT(1);
		chip->hd.nw = code & BIT(0);
		return "extension-set";
	case SIM_HD_SHIFT:
		return us_line_control(chip, code);
	case SIM_HD_CGRAM_ADDRESS:
		return us_selection(chip, code);
	case SIM_HD_DDRAM_ADDRESS:
		chip->us.sq = code & 0x3f;
		if (chip->us.sq > US_MAX_SCROLL)
			sim_hd_forbid(chip, code, "scrolls too far");
		return "scroll-quantity";
	default:
		return us_undefined(chip, code);
	}
}

static const char *us_oled_set(struct sim_chip *chip, u8 code)
{
	switch (code) {
	case US_LEAVE_OLED_SET:
	case US_ENTER_OLED_SET:
		return us_selection(chip, code);
	case US_FADE:
	case US_BRIGHTNESS:
	case US_CLOCK:
	case US_PHASE:
	case US_SEGMENTS:
	case US_DESELECT:
	case US_FUNCTION_C:
		chip->us.pending = code;
		return "oled-setting";
	default:
		return us_undefined(chip, code);
	}
}

static const char *us_execute(struct sim_chip *chip, u8 code)
{
	int kind = fls(code);
	const char *name;

	if (!code)
		return "nop";
	if (chip->us.sd)
		return us_oled_set(chip, code);

	if (kind == SIM_HD_FUNCTION_SET) {
		us_function_set(chip, code);
		return "function-set";
	}

	if (chip->us.re && kind != SIM_HD_CLEAR)
		return us_extended(chip, code);

	/* A host that cannot know the state has to send 78h. */
	if (chip->us.is && (kind == SIM_HD_SHIFT || kind == SIM_HD_CGRAM_ADDRESS))
		return code == US_LEAVE_OLED_SET ? "nop" : us_undefined(chip, code);

	name = sim_hd_execute(chip, code);
	chip->us.needs_clear &= kind != SIM_HD_CLEAR;
	if (kind == SIM_HD_DISPLAY_CONTROL && chip->d && chip->us.needs_clear)
		sim_hd_forbid(chip, code, "turns the display on with no Clear after 72h");
	chip->dr = sim_noise(chip);	/* hence the dummy read */

	return name;
}

static void us_choose_rom(struct sim_chip *chip, u8 value)
{
	static const enum sim_rom roms[] = {
		SIM_ROM_US2066_A, SIM_ROM_US2066_B, SIM_ROM_US2066_C, SIM_ROM_ASCII,
	};

	chip->rom = roms[(value >> 2) & 3];
	chip->us.opr = value & 3;
	chip->us.needs_clear = true;
	if (chip->d)
		sim_hd_forbid(chip, US_ROM, "chooses the ROM with the display on");
	if (chip->rom == SIM_ROM_ASCII)
		sim_hd_forbid(chip, US_ROM, "chooses a ROM that does not exist");
}

static void us_set(struct sim_chip *chip, u8 code, u8 value)
{
	struct sim_us2066 *us = &chip->us;

	switch (code) {
	case US_REGULATOR:
		us->regulator = value;
		break;
	case US_ROM:
		us_choose_rom(chip, value);
		break;
	case US_FADE:
		us->fade = value & 0x3f;
		break;
	case US_BRIGHTNESS:
		chip->contrast = value;
		break;
	case US_CLOCK:
		us->clock = value;
		break;
	case US_PHASE:
		us->phase = value;
		if (!(value >> 4))
			sim_hd_forbid(chip, code, "makes phase 2 zero");
		break;
	case US_SEGMENTS:
		us->segments = value & US_SEGMENT_BITS;
		break;
	case US_DESELECT:
		us->deselect = value & 0x70;
		break;
	default:
		us->function_c = value & 0x83;
	}
}

/*
 * 71h and 72h wait for data, and the OLED settings for a command. That a command
 * in the place of data is lost, and ends the wait, is a guess.
 */
static void us_argument(struct sim_chip *chip, bool rs, u8 byte)
{
	u8 code = chip->us.pending;

	chip->us.pending = 0;
	if (!rs)
		sim_log_instruction(chip->trace, byte, "argument");

	if (rs || chip->us.sd)
		us_set(chip, code, byte);
	else if (byte != US_LEAVE_OLED_SET)
		sim_hd_forbid(chip, code, "got its argument as a command");
}

static u32 us_store(struct sim_chip *chip, u8 byte)
{
	int index = chip->hd.in_cgram ? -1 : sim_hd_ddram_index(chip, chip->ac);

	if (index >= 0)
		__assign_bit(index, chip->us.garbled,
			     chip->us.segments != (chip->board->segment_config & US_SEGMENT_BITS));

	return sim_hd_store(chip, byte);
}

static u32 us_write(struct sim_chip *chip, bool rs, u8 byte)
{
	u32 ns = sim_hd_scale(chip, chip->type->command_ns);

	if (rs && chip->us.sd)
		sim_broke(chip->trace, SIM_RULE_FORBIDDEN, "data with SD set");
	else if (chip->us.pending)
		us_argument(chip, rs, byte);
	else if (rs)
		ns = us_store(chip, byte);
	else
		ns = sim_hd_finish(chip, byte, us_execute(chip, byte));

	return chip->hd.fw ? ns / 5 * 6 : ns;
}

/* Every second status read gives the part's number in the place of the address. */
static int us_peek(const struct sim_chip *chip, bool rs)
{
	int byte = sim_hd_peek(chip, rs);

	return !rs && chip->polls % 2 ? (byte & 0x80) | US_PART_ID : byte;
}

static u32 us_read(struct sim_chip *chip)
{
	u8 *ram = sim_hd_ram(chip);

	chip->dr = ram ? *ram : sim_noise(chip);
	sim_hd_step(chip, chip->hd.increment);
	chip->hd.old_ac = chip->ac;

	return sim_hd_scale(chip, chip->type->data_ns);
}

/* Pins choose the first ROM, glyph count and scan directions. ROM A is the one that is no ASCII. */
static void us_reset(struct sim_chip *chip)
{
	sim_hd_power_on(chip);
	sim_scramble_ram(chip);
	chip->hd.nw = true;
	chip->rom = SIM_ROM_US2066_A;
	chip->contrast = 0x7f;
	chip->busy_until = 0;
	chip->us = (struct sim_us2066){
		.bdc = true,
		.regulator = true,
		.ud = 3,
		.ds = US_ALL_LINES,
		.hs = US_ALL_LINES,
		.clock = 0x70,
		.phase = 0x78,
		.segments = 0x10,
		.deselect = 0x20,
		.function_c = 0x02,
	};
}

static void us_power_off(struct sim_chip *chip)
{
	if (chip->d)
		sim_broke(chip->trace, SIM_RULE_POWER_ORDER, "VDD off with the display on");
}

static bool us_shown(const struct sim_chip *chip)
{
	const struct sim_board *board = chip->board;
	const struct sim_us2066 *us = &chip->us;

	/* On some boards the spare pin switches the converter for the glass. */
	if ((board->function_c & 3) == US_PIN_HIGH && (us->function_c & 3) != US_PIN_HIGH)
		return false;
	if (board->vdd_uv >= SIM_HIGH_VDD_MIN_UV && !us->regulator)
		return false;

	return chip->d && us->fade >> 4 != US_FADE_OUT;
}

static unsigned int us_doubled(const struct sim_chip *chip)
{
	static const u8 by_ud[] = { BIT(2), BIT(1), BIT(0) | BIT(1), BIT(0) };

	return chip->us.dh ? by_ud[chip->us.ud] : 0;
}

static unsigned int us_width(const struct sim_chip *chip)
{
	return chip->hd.fw ? 6 : 5;
}

/**
 * struct us_place - what one cell of the glass shows
 * @index: the place in DDRAM, or -1
 * @dots: how far that character is scrolled out to the left
 * @half: as from sim_hd_line_at()
 */
struct us_place {
	int index;
	unsigned int dots;
	unsigned int half;
};

/* The glass starts at the first common and segment, and reads upright with BDC=1 and BDS=0. */
static struct us_place us_place(const struct sim_chip *chip, unsigned int row, unsigned int column)
{
	unsigned int line, width = us_width(chip), cells = US_SEGMENT_COUNT / width;
	struct sim_layout layout = us_layout(chip);
	const struct sim_us2066 *us = &chip->us;
	struct us_place place = { .index = -1 };

	if (row >= layout.lines || column >= cells)
		return place;

	if (!us->bdc)
		row = layout.lines - 1 - row;
	if (us->bds)
		column = cells - 1 - column;

	line = sim_hd_line_at(row, us_doubled(chip), &place.half);
	if (!us->by_line && (us->hs & BIT(line))) {
		column += us->sq / width;
		place.dots = us->sq % width;
	}
	place.index = sim_hd_shifted(chip, line, column % layout.length);

	return place;
}

static int us_locate(const struct sim_chip *chip, unsigned int row, unsigned int column)
{
	return us_place(chip, row, column).index;
}

static int us_glyph(const struct sim_chip *chip, u8 code)
{
	static const u8 codes[] = { 16, 8, 6, 0 };

	return code < codes[chip->us.opr] ? sim_hd_glyph(chip, code) : -1;
}

/* Returns a row of dots with dot x taken from place (x * step + first) % width. */
static u8 us_reorder(u8 dots, unsigned int width, unsigned int first, unsigned int step)
{
	unsigned int x;
	u8 result = 0;

	for (x = 0; x < width; x++)
		if (dots & BIT((x * step + first) % width))
			result |= BIT(x);

	return result;
}

/* Mirrors, turns over and inverts a cell as the settings ask. */
static void us_transform(const struct sim_chip *chip, bool garbled, struct sim_cell *cell)
{
	const struct sim_us2066 *us = &chip->us;
	const struct sim_cell plain = *cell;
	unsigned int phase, y, width = cell->width;

	for (phase = 0; phase < SIM_PHASES; phase++) {
		for (y = 0; y < cell->height; y++) {
			u8 dots = plain.dots[phase][us->bdc ? y : cell->height - 1 - y];

			if (garbled)
				dots = us_reorder(dots, width, 1, 2);
			if (us->bds)
				dots = us_reorder(dots, width, width - 1, width - 1);
			cell->dots[phase][y] = us->rev ? dots ^ (BIT(width) - 1) : dots;
		}
	}
}

static void us_draw(const struct sim_chip *chip, unsigned int row, unsigned int column,
		    struct sim_cell *cell)
{
	struct us_place place = us_place(chip, row, column);
	bool garbled;

	cell->width = us_width(chip);
	cell->height = SIM_GLYPH_ROWS;
	if (place.index < 0)
		return;

	sim_hd_draw_index(chip, place.index, cell);
	if (place.dots)
		sim_hd_scroll(chip, place.index, place.dots, cell);
	sim_hd_stretch(cell, place.half);

	/* Real dots would land in other cells; these only become unreadable. */
	garbled = test_bit(place.index, chip->us.garbled) && cell->code != ' ';
	cell->custom |= garbled;
	us_transform(chip, garbled, cell);
}

static char us_rom_name(const struct sim_chip *chip)
{
	return chip->rom == SIM_ROM_ASCII ? '?' : 'A' + chip->rom - SIM_ROM_US2066_A;
}

static void us_describe(const struct sim_chip *chip, struct seq_file *s, const char *prefix)
{
	const struct sim_us2066 *us = &chip->us;

	sim_hd_describe(chip, s, prefix);
	seq_printf(s, "%sre=%d\n", prefix, us->re);
	seq_printf(s, "%sis=%d\n", prefix, us->is);
	seq_printf(s, "%ssd=%d\n", prefix, us->sd);
	seq_printf(s, "%spending=0x%02x\n", prefix, us->pending);
	seq_printf(s, "%sblink_enable=%d\n", prefix, chip->hd.be);
	seq_printf(s, "%ssix_dots=%d\n", prefix, chip->hd.fw);
	seq_printf(s, "%scursor_invert=%d\n", prefix, chip->hd.bw);
	seq_printf(s, "%sreverse=%d\n", prefix, us->rev);
	seq_printf(s, "%sbdc=%d\n", prefix, us->bdc);
	seq_printf(s, "%sbds=%d\n", prefix, us->bds);
	seq_printf(s, "%sdouble_height=%u\n", prefix, us_doubled(chip));
	seq_printf(s, "%sshift_by_line=%d\n", prefix, us->by_line);
	seq_printf(s, "%sshift_lines=%u\n", prefix, us->ds);
	seq_printf(s, "%sscroll_lines=%u\n", prefix, us->hs);
	seq_printf(s, "%sdot_scroll=%u\n", prefix, us->sq);
	seq_printf(s, "%srom=%c\n", prefix, us_rom_name(chip));
	seq_printf(s, "%sopr=%u\n", prefix, us->opr);
	seq_printf(s, "%sregulator=%d\n", prefix, us->regulator);
	seq_printf(s, "%scontrast=%u\n", prefix, chip->contrast);
	seq_printf(s, "%sclock=0x%02x\n", prefix, us->clock);
	seq_printf(s, "%sphase_length=0x%02x\n", prefix, us->phase);
	seq_printf(s, "%ssegment_config=0x%02x\n", prefix, us->segments);
	seq_printf(s, "%sdeselect_level=0x%02x\n", prefix, us->deselect);
	seq_printf(s, "%sfunction_c=0x%02x\n", prefix, us->function_c);
	seq_printf(s, "%sfade=0x%02x\n", prefix, us->fade);
}

static void us_describe_drive(const struct sim_chip *chip, struct seq_file *s)
{
	const struct sim_us2066 *us = &chip->us;

	seq_printf(s, "contrast=%u lines=%u clock=%02x phase=%02x deselect=%02x vsl=%d pulse=%d\n",
		   chip->contrast, us_layout(chip).lines, us->clock, us->phase, us->deselect,
		   us->function_c >> 7, us->fade >> 4 > US_FADE_OUT);
}

const struct sim_family sim_us2066_family = {
	.power_on	= us_reset,
	.power_off	= us_power_off,
	.reset		= us_reset,
	.write		= us_write,
	.peek		= us_peek,
	.read		= us_read,
	.shown		= us_shown,
	.has_cursor	= sim_hd_has_cursor,
	.layout		= us_layout,
	.ddram_index	= sim_hd_ddram_index,
	.locate		= us_locate,
	.glyph		= us_glyph,
	.draw		= us_draw,
	.describe	= us_describe,
	.describe_drive	= us_describe_drive,
};
