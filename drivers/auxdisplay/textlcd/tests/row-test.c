// SPDX-License-Identifier: GPL-2.0-only
/*
 * The row files and their marquee.
 */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "fixture.h"

static int store(struct kunit *test, unsigned int line, enum textlcd_place part, const char *text)
{
	return rig_store(test->priv, line, part, text, strlen(text)) ? -EINVAL : 0;
}

static int set_row(struct kunit *test, unsigned int line, const char *text)
{
	return store(test, line, TEXTLCD_MIDDLE, text);
}

static const char *read_part(struct kunit *test, unsigned int line, enum textlcd_place part)
{
	struct rig *rig = test->priv;
	size_t len = textlcd_row_read(&rig->rows[line], &rig->screen, line, part, rig->text,
				      sizeof(rig->text) - 1);

	rig->text[len] = '\0';

	return rig->text;
}

static bool moves(struct kunit *test, unsigned int line)
{
	struct rig *rig = test->priv;

	return textlcd_row_moves(&rig->screen, line);
}

static const char *step(struct kunit *test, unsigned int line, unsigned int steps)
{
	struct rig *rig = test->priv;

	while (steps--)
		textlcd_row_step(&rig->rows[line], &rig->screen, line);

	return fixture_read(test);
}

static void padded_and_cursor_stays_test(struct kunit *test)
{
	fixture_print(test, "a\n01234567\nb");
	KUNIT_EXPECT_EQ(test, set_row(test, 1, "new\n"), 0);
	fixture_print(test, "c");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "a\nnew\nbc");

	KUNIT_EXPECT_EQ(test, set_row(test, 0, "\n"), 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "\nnew\nbc");
}

static void buffers_are_not_overrun_test(struct kunit *test)
{
	static const u32 cells[] = { 'a', TEXTLCD_CELL_CODE | 0x98, 'b' };
	static const size_t lengths[] = { 0, 1, 1, 1, 1, 5, 6, 6 };
	struct rig *rig = test->priv;
	struct textlcd_text *text;
	size_t size;

	/* On an A02, code 98h is a bell: four bytes of UTF-8. */
	for (size = 0; size < ARRAY_SIZE(lengths); size++) {
		memset(rig->text, '#', ARRAY_SIZE(lengths));
		KUNIT_EXPECT_EQ(test, textlcd_cells_text(TEXTLCD_ROM_A02, cells, ARRAY_SIZE(cells),
							 rig->text, size), lengths[size]);
		KUNIT_EXPECT_EQ(test, rig->text[lengths[size]], '#');
	}

	text = textlcd_text_alloc(2);
	KUNIT_ASSERT_NOT_NULL(test, text);
	KUNIT_EXPECT_NOT_NULL(test, textlcd_text_decode(text, &rig->screen, "abc", 3));
	KUNIT_EXPECT_EQ(test, text->count, 2);
	kfree(text);
}

static void encodings_test(struct kunit *test)
{
	KUNIT_EXPECT_EQ(test, set_row(test, 0, "\357\273\277\314\201e\314\201\t€\001\337\r\n"),
			0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "é €�°");

	fixture_setup(test, LATIN1);
	KUNIT_EXPECT_EQ(test, set_row(test, 0, "\303\251"), 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "é");

	fixture_setup(test, RAW);
	KUNIT_EXPECT_EQ(test, set_row(test, 0, "\303\251\337"), 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "é°");
	KUNIT_EXPECT_EQ(test, set_row(test, 0, "👨\342\200\215👩\342\200\215👧!"), 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "👨!");
}

static void refused_test(struct kunit *test)
{
	static const char * const bad[] = { "a\e[Hb", "a\nb", "a\n\n", "a\rb", "\f", "a\b" };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(bad); i++)
		KUNIT_EXPECT_EQ_MSG(test, set_row(test, 0, bad[i]), -EINVAL, "text %u", i);
}

static void longest_test(struct kunit *test)
{
	char *text = kunit_kzalloc(test, 1026, GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, text);
	memset(text, 'a', 1025);
	KUNIT_EXPECT_EQ(test, set_row(test, 0, text), -EINVAL);

	text[1023] = 'z';
	text[1024] = '\n';
	KUNIT_ASSERT_EQ(test, set_row(test, 0, text), 0);
	KUNIT_EXPECT_STREQ(test, step(test, 0, 1022), "az    aa");
}

static void only_long_text_moves_test(struct kunit *test)
{
	set_row(test, 1, "ééééééé€");
	KUNIT_EXPECT_FALSE(test, moves(test, 1));
	set_row(test, 1, "012345678");
	KUNIT_EXPECT_TRUE(test, moves(test, 1));
	set_row(test, 1, "short");
	KUNIT_EXPECT_FALSE(test, moves(test, 1));
}

static void marquee_test(struct kunit *test)
{
	set_row(test, 0, "0123456789");
	fixture_print(test, "\e[2H12:00");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 0), "01234567\n12:00");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 1), "12345678\n12:00");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 7), "89    01\n12:00");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 6), "01234567\n12:00");
}

static void what_stops_a_marquee_test(struct kunit *test)
{
	static const struct {
		const char *input;
		bool stops;
	} writes[] = {
		{ "\e[2Hx", true },
		{ "\e[2H\e[K", true },
		{ "\e[2H\n", true },
		{ "\e[2;3H\b", true },
		{ "\e[J", true },
		{ "\f", true },
		{ "\ec", true },
		{ "\e[LI", true },
		{ "\e[3H\nx", true },
		{ "clock\n", false },
		{ "\e[LP\fa\nb\e[Lp", false },
		{ "\e[3Hclock\e[J\n", false },
		{ "\e[2H\e[m\e[L-\e[LG01f;", false },
		{ "\e[Lx8y1;x", false },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(writes); i++) {
		fixture_setup(test, SCROLL);
		store(test, 1, TEXTLCD_RIGHT, ">");
		set_row(test, 1, "0123456789");
		fixture_print(test, writes[i].input);
		KUNIT_EXPECT_EQ_MSG(test, moves(test, 1), !writes[i].stops, "write %u", i);
		KUNIT_EXPECT_STREQ_MSG(test, read_part(test, 1, TEXTLCD_RIGHT),
				       writes[i].stops ? "\n" : ">\n", "write %u", i);
	}
}

static void lines_below_the_glass_test(struct kunit *test)
{
	fixture_setup(test, BARE | SCROLL);
	set_row(test, 4, "last");
	fixture_print(test, "1\n2\n3");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "2\n3\n\n\nlast");
	fixture_print(test, "\f");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "");
}

static void same_length_goes_on_test(struct kunit *test)
{
	set_row(test, 0, "0123456789\n");
	step(test, 0, 3);
	set_row(test, 0, "0123456789");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "3456789");
	set_row(test, 0, "012345678x");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "345678x");
	set_row(test, 0, "012345678");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "01234567");
}

static void frozen_marquee_marks_a_cut_number_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	set_row(test, 0, "Tank12500");
	textlcd_rows_freeze(rig->rows, &rig->screen, true);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "Tank125→");
	KUNIT_EXPECT_FALSE(test, moves(test, 0));

	textlcd_rows_freeze(rig->rows, &rig->screen, false);
	KUNIT_EXPECT_STREQ(test, step(test, 0, 1), "ank12500");
}

/* The code of each cell of row 1, or its dots if it shows a glyph */
static void look_at_row_1(const struct rig *rig, u8 (*cells)[TEXTLCD_GLYPH_ROWS])
{
	unsigned int x, columns = rig->screen.shape.columns;

	for (x = 0; x < columns; x++) {
		u8 code = rig->glass.codes[columns + x];

		memset(cells[x], code, TEXTLCD_GLYPH_ROWS);
		if (code < TEXTLCD_MAX_SLOTS)
			memcpy(cells[x], rig->glass.glyphs[code], TEXTLCD_GLYPH_ROWS);
	}
}

static void still_row_stays_still_test(struct kunit *test)
{
	struct rig *rig = fixture_setup(test, LARGE);
	u8 first[20][TEXTLCD_GLYPH_ROWS], now[20][TEXTLCD_GLYPH_ROWS];
	unsigned int i;

	set_row(test, 1, "Вівторок, 29 грудня");
	set_row(test, 0,
		"Щедрик, щедрівочка, прилетіла ластівочка, ж ю ф ц");
	fixture_read(test);
	look_at_row_1(rig, first);
	for (i = 0; i < 60; i++) {
		step(test, 0, 1);
		look_at_row_1(rig, now);
		KUNIT_ASSERT_EQ_MSG(test, memcmp(first, now, sizeof(now)), 0, "step %u", i);
	}
}

static void layout_test(struct kunit *test)
{
	static const struct {
		const char *parts[TEXTLCD_PLACES];
		enum textlcd_place align;
		const char *row;
		bool moves;
	} layouts[] = {
		{ { "[", "ab", "]" }, TEXTLCD_LEFT, "[ab    ]" },
		{ { "[", "ab", "]" }, TEXTLCD_MIDDLE, "[  ab  ]" },
		{ { "[", "ab", "]" }, TEXTLCD_RIGHT, "[    ab]" },
		{ { "", "abc", "" }, TEXTLCD_MIDDLE, "  abc" },
		{ { "<<<<", "ab", "" }, TEXTLCD_MIDDLE, "<<<< ab" },
		{ { "", "ab  ", "" }, TEXTLCD_RIGHT, "    ab" },
		{ { "♪ ", "é€", " 1°" }, TEXTLCD_RIGHT, "♪  é€ 1°" },
		{ { "ガ", "ボ", "パ" }, TEXTLCD_MIDDLE, "ガ ボ パ" },
		{ { "[", "abcdef", "]" }, TEXTLCD_RIGHT, "[abcdef]" },
		{ { "[", "abcdefg", "]" }, TEXTLCD_RIGHT, "[abcdef]", true },
		{ { "[", "ガガガa", "]" }, TEXTLCD_LEFT, "[ガガガ]", true },
		{ { "1234", "ab", "5678" }, TEXTLCD_LEFT, "12345678" },
		{ { "12345", "ab", "vwxyz" }, TEXTLCD_LEFT, "12→vwxyz" },
		{ { "", "", "123456789" }, TEXTLCD_LEFT, "1234567→" },
		{ { "1", "ab", "rstuvwxyz" }, TEXTLCD_LEFT, "rstuvwxy" },
	};
	unsigned int i, part;

	for (i = 0; i < ARRAY_SIZE(layouts); i++) {
		struct rig *rig = fixture_setup(test, 0);

		/* The order of the stores does not matter. */
		for (part = i; part < i + TEXTLCD_PLACES; part++)
			store(test, 0, part % TEXTLCD_PLACES,
			      layouts[i].parts[part % TEXTLCD_PLACES]);
		textlcd_row_align(rig->rows, &rig->screen, 0, layouts[i].align);
		KUNIT_EXPECT_STREQ(test, fixture_read(test), layouts[i].row);
		KUNIT_EXPECT_EQ_MSG(test, moves(test, 0), layouts[i].moves, "layout %u", i);
	}
}

static void marquee_between_ends_test(struct kunit *test)
{
	store(test, 0, TEXTLCD_LEFT, "[");
	set_row(test, 0, "abcdefg");
	KUNIT_EXPECT_FALSE(test, moves(test, 0));
	store(test, 0, TEXTLCD_RIGHT, "1]");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 2), "[cdefg1]");
	store(test, 0, TEXTLCD_RIGHT, "22]");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 0), "[cdef22]");
	KUNIT_EXPECT_STREQ(test, step(test, 0, 7), "[  ab22]");
	store(test, 0, TEXTLCD_RIGHT, "");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "[abcdefg");
	KUNIT_EXPECT_FALSE(test, moves(test, 0));
}

static void parts_read_back_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	store(test, 0, TEXTLCD_LEFT, "too long for it ");
	set_row(test, 0, "ab ");
	KUNIT_EXPECT_STREQ(test, read_part(test, 0, TEXTLCD_LEFT), "too long for it\040\n");
	KUNIT_EXPECT_STREQ(test, read_part(test, 0, TEXTLCD_RIGHT), "\n");
	textlcd_row_align(rig->rows, &rig->screen, 0, TEXTLCD_RIGHT);
	store(test, 0, TEXTLCD_LEFT, "");
	KUNIT_EXPECT_STREQ(test, read_part(test, 0, TEXTLCD_MIDDLE), "ab\n");
	fixture_print(test, "\337");
	KUNIT_EXPECT_STREQ(test, read_part(test, 0, TEXTLCD_MIDDLE), "°    ab\n");
}

static void end_beside_written_text_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "abc");
	textlcd_row_align(rig->rows, &rig->screen, 0, TEXTLCD_RIGHT);
	store(test, 0, TEXTLCD_LEFT, "");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "abc");
	store(test, 0, TEXTLCD_RIGHT, "]");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "    abc]");
	KUNIT_EXPECT_STREQ(test, read_part(test, 0, TEXTLCD_MIDDLE), "abc\n");
}

static void emptied_ends_stay_away_test(struct kunit *test)
{
	store(test, 0, TEXTLCD_LEFT, "[");
	store(test, 1, TEXTLCD_LEFT, "[");
	fixture_print(test, "\f");
	set_row(test, 0, "ab");
	store(test, 1, TEXTLCD_RIGHT, "]");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "ab\n       ]");
}

static struct kunit_case row_suite_cases[] = {
	KUNIT_CASE(padded_and_cursor_stays_test),
	KUNIT_CASE(buffers_are_not_overrun_test),
	KUNIT_CASE(encodings_test),
	KUNIT_CASE(refused_test),
	KUNIT_CASE(longest_test),
	KUNIT_CASE(only_long_text_moves_test),
	KUNIT_CASE(marquee_test),
	KUNIT_CASE(what_stops_a_marquee_test),
	KUNIT_CASE(lines_below_the_glass_test),
	KUNIT_CASE(same_length_goes_on_test),
	KUNIT_CASE(frozen_marquee_marks_a_cut_number_test),
	KUNIT_CASE(still_row_stays_still_test),
	KUNIT_CASE(layout_test),
	KUNIT_CASE(marquee_between_ends_test),
	KUNIT_CASE(parts_read_back_test),
	KUNIT_CASE(end_beside_written_text_test),
	KUNIT_CASE(emptied_ends_stay_away_test),
	{ }
};

static struct kunit_suite row_suite = {
	.name = "textlcd-row",
	.init = fixture_init,
	.test_cases = row_suite_cases,
};

kunit_test_suite(row_suite);
