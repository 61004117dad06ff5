// SPDX-License-Identifier: GPL-2.0-only
/*
 * For any screen, the glass shows what read() reports. A whole display is
 * probed on a fake bus that works the pins of one of the simulator's chips.
 */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/ktime.h>
#include <linux/prandom.h>
#include <linux/property.h>
#include <linux/string.h>

#include "../../textlcd-sim/model/lcm.h"
#include "../controllers/controllers.h"
#include "../display/display.h"
#include "../display/probe.h"
#include "../text/encoding.h"
#include "../text/parser.h"

#define SCREENS		100
#define EDGE_NS		700
#define RESET_NS	NSEC_PER_MSEC

#define USER_SLOT	2
#define USER_DEFINITION	"\e[LG2150a150a150a1f11;"

static const u8 user_glyph[] = { 0x15, 0x0a, 0x15, 0x0a, 0x15, 0x0a, 0x1f, 0x11 };

/* A character, another that looks like it, and what stands in if no slot is free */
static const struct letter {
	const char *text;
	u32 lookalike;
	char plain;
} letters[] = {
	{ " " }, { "a" }, { "Z" }, { "7" }, { "z" }, { "g" },
	{ "Р", 'P' }, { "о", 'o' }, { "°", 0xff9f, 'o' },
	{ "\\", 0, '/' }, { "~", 0, '-' }, { "¥", 0, 'Y' }, { "→", 0, '>' }, { "█", 0, '#' },
	{ "ä", 0, 'a' }, { "ñ", 0, 'n' }, { "é", 0, 'e' }, { "Ü", 0, 'U' }, { "ç", 0, 'c' },
	{ "ł", 0, 'l' }, { "ř", 0, 'r' }, { "ő", 0, 'o' }, { "Š", 0, 'S' }, { "ğ", 0, 'g' },
	{ "Ж", 0, 'Z' }, { "Д", 0, 'D' }, { "ђ", 0, 'd' }, { "λ", 0, 'l' }, { "€", 0, 'E' },
	{ "ờ", 0, 'o' }, { "漢", 0, '?' }, { "😀", 0, '?' },
};

static const struct glass_case {
	const char *chip;
	unsigned int width;
	unsigned int columns;
	unsigned int rows;
	bool a02;
} glass_cases[] = {
	{ "hd44780u", 4, 20, 4 },
	{ "hd44780u", 8, 40, 4 },
	{ "hd44780u", 8, 16, 2, true },
	{ "hd66710", 4, 16, 2 },
	{ "hd66710", 8, 8, 4 },
	{ "ks0070b", 4, 16, 1 },
	{ "rw1063", 8, 8, 2 },
	{ "s6a0071", 4, 24, 2 },
	{ "s6a0094", 8, 16, 4 },
};

static void glass_case_name(const struct glass_case *c, char *name)
{
	snprintf(name, KUNIT_PARAM_DESC_SIZE, "%s %ux%u", c->chip, c->columns, c->rows);
}

KUNIT_ARRAY_PARAM(glass, glass_cases, glass_case_name);

/**
 * struct bench - a display on a simulated module
 * @bus: the fake bus
 * @controller: the driver's half of the chip
 * @lcm: the module
 * @skipped_ns: how far its clock is ahead, since the bus never really waits
 * @random: the source of the text
 * @user_slots: the slots that the text has defined
 * @text: what is written, and then what is read
 */
struct bench {
	struct textlcd_bus bus;
	const struct textlcd_controller *controller;
	struct sim_lcm lcm;
	u64 skipped_ns;
	struct rnd_state random;
	u8 user_slots;
	char text[PAGE_SIZE];
};

static void drive(struct bench *b, u32 pins, u32 levels, u32 then_ns)
{
	sim_pins_drive(&b->lcm, ktime_get_ns() + b->skipped_ns, pins, pins, levels);
	b->skipped_ns += then_ns;
}

static void strobe(struct bench *b, const struct textlcd_byte *byte, u8 lines)
{
	u32 enable = BIT(SIM_PIN_E + byte->chip);

	drive(b, SIM_DATA_PINS | BIT(SIM_PIN_RS), lines | byte->rs << SIM_PIN_RS, EDGE_NS);
	drive(b, enable, enable, EDGE_NS);
	drive(b, enable, 0, EDGE_NS);
}

static int bench_write(struct textlcd_bus *bus, const struct textlcd_byte *bytes,
		       unsigned int count)
{
	struct bench *b = container_of(bus, struct bench, bus);
	ktime_t now = ktime_get();

	if (ktime_after(bus->ready, now))
		b->skipped_ns += ktime_sub(bus->ready, now);
	bus->ready = now;

	for (; count--; bytes++) {
		strobe(b, bytes, bytes->value);
		if (bus->width == 4 && !bytes->nibble)
			strobe(b, bytes, bytes->value << 4);
		b->skipped_ns += bytes->wait_ns;
	}

	return 0;
}

static const struct textlcd_bus_ops bench_ops = { .write = bench_write };

static struct bench *bench_new(struct kunit *test, const struct glass_case *c)
{
	struct bench *b = kunit_kzalloc(test, sizeof(*b), GFP_KERNEL);
	const struct sim_chip_type *type = sim_find_chip(c->chip);
	const struct property_entry size[] = {
		PROPERTY_ENTRY_U32("display-width-chars", c->columns),
		PROPERTY_ENTRY_U32("display-height-chars", c->rows),
		PROPERTY_ENTRY_STRING(strcmp(c->chip, "s6a0094") ? "label" : "samsung,lcd-drive",
				      "internal"),
		{ }
	};
	struct sim_board board;

	KUNIT_ASSERT_EQ(test, device_create_managed_software_node(test->priv, size, NULL), 0);
	KUNIT_ASSERT_NOT_NULL(test, b);
	KUNIT_ASSERT_NOT_NULL(test, type);
	sim_board_init(&board, type, c->width == 4 ? SIM_GPIO4 : SIM_GPIO8, c->columns, c->rows);
	if (c->a02)
		board.rom = SIM_ROM_A02;
	sim_lcm_init(&b->lcm, &board, ktime_get_ns());
	drive(b, BIT(SIM_PIN_RESET), 0, RESET_NS);
	drive(b, BIT(SIM_PIN_RESET), BIT(SIM_PIN_RESET), RESET_NS);

	b->controller = textlcd_find_controller(c->chip);
	b->bus = (struct textlcd_bus) {
		.dev = test->priv,
		.ops = &bench_ops,
		.name = "bench",
		.type = TEXTLCD_BUS_6800,
		.width = c->width,
		.chip_count = board.chips,
	};
	prandom_seed_state(&b->random, c - glass_cases);

	return b;
}

static unsigned int below(struct bench *b, unsigned int limit)
{
	return prandom_u32_state(&b->random) % limit;
}

/* Some edits of the last screen, from a part of the alphabet so that slots are not always short */
static size_t make_text(struct bench *b, bool reset)
{
	unsigned int first = below(b, ARRAY_SIZE(letters)), span = 1 + below(b, 20);
	unsigned int n = below(b, 60), size = sizeof(b->text);
	size_t len = 0;

	if (reset) {
		len += scnprintf(b->text, size, "\ec");
		b->user_slots = 0;
	}
	if (!below(b, 10)) {
		len += scnprintf(b->text + len, size - len, USER_DEFINITION);
		b->user_slots = BIT(USER_SLOT);
	}
	if (!below(b, 4))
		b->text[len++] = '\f';

	while (n--) {
		unsigned int dice = below(b, 20), row = 1 + below(b, b->lcm.board.rows);
		const char *letter = letters[(first + below(b, span)) % ARRAY_SIZE(letters)].text;

		if (dice < 2)
			len += scnprintf(b->text + len, size - len, "\e[%u;%uH", row,
					 1 + below(b, b->lcm.board.columns));
		else if (dice == 2)
			b->text[len++] = '\n';
		else if (dice == 3 && b->user_slots)
			b->text[len++] = USER_SLOT;
		else
			len += scnprintf(b->text + len, size - len, "%s", letter);
	}

	return len;
}

static bool looks_like(u32 shown, u32 ch, const struct letter *letter)
{
	return shown == ch || shown == letter->lookalike;
}

static bool rom_has(enum sim_rom rom, u32 ch, const struct letter *letter)
{
	unsigned int code;

	for (code = 0x10; code <= 0xff; code++)
		if (looks_like(sim_rom_char(rom, code), ch, letter))
			return true;

	return false;
}

static bool slots_are_full(struct bench *b)
{
	unsigned int x, y, slots = 0;
	struct sim_cell cell;

	for (y = 0; y < b->lcm.board.rows; y++) {
		for (x = 0; x < b->lcm.board.columns; x++) {
			sim_lcm_cell(&b->lcm, y, x, &cell);
			if (cell.custom)
				slots |= BIT(cell.code);
		}
	}

	return hweight32(slots) == b->lcm.board.type->glyphs;
}

/* The ROM if it has the character, else the font if a slot is free, else the stand-in */
static bool cell_is_right(struct bench *b, const struct sim_cell *cell, const char *text, u32 ch,
			  bool full)
{
	const struct letter *letter = letters, *end = letters + ARRAY_SIZE(letters);
	enum sim_rom rom = b->lcm.board.rom;
	u8 rows[TEXTLCD_GLYPH_ROWS];
	bool in_font;

	if (ch == TEXTLCD_REPLACEMENT)
		return cell->custom && !memcmp(cell->dots[0], user_glyph, sizeof(user_glyph));

	while (letter < end && !str_has_prefix(text, letter->text))
		letter++;
	if (letter == end || !cell->driven)
		return false;
	if (!cell->custom && looks_like(sim_rom_char(rom, cell->code), ch, letter))
		return true;
	if (rom_has(rom, ch, letter))
		return false;

	in_font = textlcd_font_glyph(ch, rows);
	if (cell->custom)
		return in_font && !memcmp(cell->dots[0], rows, sizeof(rows));

	return cell->code == letter->plain && (full || !in_font);
}

static void compare(struct kunit *test, struct bench *b, size_t len, unsigned int screen)
{
	const char *text = b->text, *end = text + len;
	bool full = slots_are_full(b);
	struct sim_cell cell;
	unsigned int x, y;
	int size;
	u32 ch;

	for (y = 0; y < b->lcm.board.rows; y++) {
		for (x = 0; x < b->lcm.board.columns; x++, text += size) {
			ch = (u8)*text;
			size = ch < 0x80 ? 1 : textlcd_utf8_decode(text, end - text, &ch);
			KUNIT_ASSERT_GT(test, size, 0);
			sim_lcm_cell(&b->lcm, y, x, &cell);
			KUNIT_ASSERT_TRUE_MSG(test, cell_is_right(b, &cell, text, ch, full),
					      "screen %u, column %u, row %u: code %02x for U+%04X",
					      screen, x, y, cell.code, ch);
		}
		KUNIT_ASSERT_EQ(test, *text++, '\n');
	}
	KUNIT_ASSERT_PTR_EQ(test, text, end);
}

static void glass_matches_read_test(struct kunit *test)
{
	const struct glass_case *c = test->param_value;
	struct bench *b = bench_new(test, c);
	struct textlcd_parser parser = { };
	struct textlcd *lcd;
	unsigned int screen;
	ssize_t len;

	KUNIT_ASSERT_EQ(test, textlcd_probe(&b->bus, b->controller), 0);
	lcd = dev_get_drvdata(b->bus.dev);

	for (screen = 0; screen < SCREENS; screen++) {
		len = make_text(b, screen % 20 == 0);

		/* With no repair, nothing touches the module while it is looked at. */
		rt_mutex_lock(&lcd->lock);
		lcd->schedule.refresh_ms = 0;
		if (c->a02)
			lcd->screen.rom = TEXTLCD_ROM_A02;
		textlcd_parse(&parser, &lcd->screen, b->text, len);
		KUNIT_ASSERT_EQ(test, textlcd_unlock_and_sync(lcd), 0);

		len = textlcd_screen_read(&lcd->screen, b->text, sizeof(b->text));
		KUNIT_ASSERT_GT(test, len, 0);
		compare(test, b, len, screen);
	}

	KUNIT_EXPECT_EQ(test, b->lcm.trace.count[SIM_GLYPH_FLASHES], 0);
	KUNIT_EXPECT_EQ_MSG(test, b->lcm.trace.violations, 0, "%s", b->lcm.trace.reports[0]);
}

static struct textlcd *probe_any(struct kunit *test)
{
	struct bench *b = bench_new(test, glass_cases);

	KUNIT_ASSERT_EQ(test, textlcd_probe(&b->bus, b->controller), 0);

	return dev_get_drvdata(b->bus.dev);
}

/* This distance is to a 64-bit kernel what 2^31 changes are to a 32-bit one. */
static void old_change_counts_as_shown_test(struct kunit *test)
{
	struct textlcd *lcd = probe_any(test);

	rt_mutex_lock(&lcd->lock);
	lcd->changes += BIT_ULL(63) + BIT_ULL(31);
	KUNIT_ASSERT_EQ(test, textlcd_unlock_and_sync(lcd), 0);
	KUNIT_EXPECT_EQ(test, textlcd_sync(lcd, 1, 0), 0);
}

static int setup_too_large(struct textlcd_panel *panel)
{
	panel->shape.columns = TEXTLCD_MAX_CELLS / panel->shape.rows + 1;

	return 0;
}

static void too_many_cells_are_refused_test(struct kunit *test)
{
	static const struct textlcd_controller_ops ops = { .setup = setup_too_large };
	struct textlcd_controller controller = *textlcd_find_controller(glass_cases->chip);

	controller.ops = &ops;
	KUNIT_EXPECT_EQ(test, textlcd_probe(&bench_new(test, glass_cases)->bus, &controller),
			-EINVAL);
}

static int bench_read(struct textlcd_bus *bus, unsigned int chip, bool rs, u8 *byte)
{
	*byte = 0;

	return 0;
}

static void draw_nothing(struct textlcd_panel *panel, const struct textlcd_picture *picture)
{
}

static void verify_is_optional_test(struct kunit *test)
{
	static const struct textlcd_bus_ops readable = { .write = bench_write, .read = bench_read };
	static struct textlcd_controller controller;
	static struct textlcd_controller_ops ops;
	struct bench *b = bench_new(test, glass_cases);
	struct textlcd *lcd;

	controller = *textlcd_find_controller(glass_cases->chip);
	ops = *controller.ops;
	ops.draw = draw_nothing;
	ops.verify = NULL;
	controller.ops = &ops;
	b->bus.ops = &readable;
	KUNIT_ASSERT_EQ(test, textlcd_probe(&b->bus, &controller), 0);
	lcd = dev_get_drvdata(b->bus.dev);

	rt_mutex_lock(&lcd->lock);
	lcd->schedule.refresh_ms = 1;
	lcd->schedule.rewritten_at = 0;
	KUNIT_EXPECT_EQ(test, textlcd_unlock_and_sync(lcd), 0);
	KUNIT_EXPECT_GT(test, lcd->panel.repairs, 0);
}

static int glass_init(struct kunit *test)
{
	struct device *dev = root_device_register("textlcd-test");

	test->priv = IS_ERR(dev) ? NULL : dev;

	return PTR_ERR_OR_ZERO(dev) ?: devres_open_group(dev, test, GFP_KERNEL) ? 0 : -ENOMEM;
}

/* Releasing the group removes the display, as unbinding would. */
static void glass_exit(struct kunit *test)
{
	if (!test->priv)
		return;

	devres_release_group(test->priv, test);
	root_device_unregister(test->priv);
}

static struct kunit_case glass_tests[] = {
	KUNIT_CASE_PARAM(glass_matches_read_test, glass_gen_params),
	KUNIT_CASE(old_change_counts_as_shown_test),
	KUNIT_CASE(too_many_cells_are_refused_test),
	KUNIT_CASE(verify_is_optional_test),
	{ }
};

static struct kunit_suite glass_suite = {
	.name = "textlcd-glass",
	.init = glass_init,
	.exit = glass_exit,
	.test_cases = glass_tests,
};

kunit_test_suite(glass_suite);
