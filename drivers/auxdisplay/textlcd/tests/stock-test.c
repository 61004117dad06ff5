// SPDX-License-Identifier: GPL-2.0-only
/*
 * The dialect of Linux's own driver, and those of its bugs that are not copied.
 */

#include <kunit/test.h>
#include <linux/kernel.h>

#include "fixture.h"

static const struct text_case control_cases[] = {
	{ "form feed clears and homes", "one\ntwo\fx", "x", RAW },
	{ "a long line is cut", "0123456789\nx", "01234567\nx", RAW },
	{ "a full row and a newline advance one row", "01234567\nx", "01234567\nx", RAW },
	{ "newline blanks the rest of the row", "abcdef\rxy\n", "xy", RAW },
	{ "newline goes from the last row to the first", "a\nb\nc\nd", "d\nb\nc", RAW },
	{ "return goes to the start of the row", "a\nbcd\rx", "a\nxcd", RAW },
	{ "return and newline blank the row", "abc\r\nx", "\nx", RAW },
	{ "backspace blanks a cell", "abc\b\bx", "ax", RAW },
	{ "backspace in the first column", "a\nbc\r\b\e[Lr\e[Lrx", "a\n cx", RAW },
	{ "backspace after a full row", "01234567\bx", "0123456x", RAW },
	{ "backspace after cut text", "0123456789\b", "0123456", RAW },
	{ "tab is one space", "abc\r\tx", " xc", RAW },
	{ "other bytes are codes", "\016\037\\~\177\303\251", "� ¥→←ﾃｩ", RAW,
	  " \037\\~\177\303\251" },
	{ "an echo stays visible on one row", "hello\n", "hello", RAW | ONE_ROW },
};

TEXT_CASES(control)

static const struct text_case escape_cases[] = {
	{ "2J clears and homes", "a\nb\e[2Jx", "x", RAW },
	{ "H homes", "ab\nc\e[Hx", "xb\nc", RAW },
	{ "l steps left", "abc\e[Ll\e[Llx", "axc", RAW },
	{ "l stops at the first column", "a\n\e[Llx", "a\nx", RAW },
	{ "l after a full row", "01234567\e[Llx", "0123456x", RAW },
	{ "r steps right", "abc\r\e[Lrx", "axc", RAW },
	{ "r stops just past the last column", "0123456\e[Lr\e[Lr\e[Lrx\e[Lly", "0123456y", RAW },
	{ "k blanks the rest and stays", "abcdef\nz\e[Lx2y0;\e[Lkx", "abx\nz", RAW },
	{ "I clears and homes", "a\nb\e[LIx", "x", RAW },
	{ "read ignores the shift", "abc\e[LL\e[LLd", "abcd", RAW },
	{ "goto", "\e[Lx3y1;a", "\n   a", RAW },
	{ "goto with the row first", "\e[Ly2x1;a", "\n\n a", RAW },
	{ "goto keeps the row", "\n\e[Lx2;a", "\n  a", RAW },
	{ "goto keeps the column", "ab\e[Ly1;c", "ab\n  c", RAW },
	{ "the last value of a goto counts", "\e[Lx1y1x4;a", "\n    a", RAW },
	{ "goto with leading zeroes", "\e[Lx007y001;a", "\n       a", RAW },
	{ "goto past the last column drops text", "\e[Lx8;ab\nc", "\nc", RAW },
	{ "goto below the last row drops text", "a\e[Ly3;bc\e[Lk\b\e[Lx1y0;d", "ad", RAW },
	{ "newline from below the last row", "\e[Ly3;a\nb", "\nb", RAW },
	{ "a definition leaves the cursor", "A\e[LG1040e1f;B\001", "AB�", RAW, "AB@" },
	{ "an undefined slot is blank", "a\003b", "a�b", RAW, "a b" },
	{ "a slot that the chip lacks is blank", "\e[LG51f;\e[LG61f;\005\006", "�", RAW | BARE,
	  "@ " },
	{ "glyphs survive a clear and a restart", "\e[LG11f;\f\e[LI\001", "�", RAW, "@" },
	{ "a reset forgets glyphs", "\e[LG11f;\ec\001", "�", RAW, " " },
};

TEXT_CASES(escape)

static const struct text_case malformed_cases[] = {
	{ "an unknown command", "a\e[LZbc", "abc", RAW },
	{ "a goto with no number", "a\e[Lx;b", "ab", RAW },
	{ "a goto with an empty number", "a\e[Lxy12;b", "ab", RAW },
	{ "a goto with a doubled axis", "a\e[Lx2yy1;b", "ab", RAW },
	{ "a goto with a sign", "a\e[Lx-1;b", "ab", RAW },
	{ "a goto with no semicolon", "a\e[Lx4Hello", "aHello", RAW },
	{ "text long after a missing semicolon", "\e[Lx4abcdefghijklmnopqrstuvwxyz;", "abcdefgh",
	  RAW },
	{ "a slot out of range", "a\e[LG81f;b", "ab", RAW },
	{ "a slot that is no digit", "a\e[LGz1f;b", "ab", RAW },
	{ "a definition with no slot", "a\e[LG;b", "ab", RAW },
	{ "a definition that is not hex", "a\e[LG11fzz;b\001", "ab�", RAW, "ab " },
	{ "a newline ends a command", "a\e[L\nb", "a\nb", RAW },
	{ "a newline ends a goto", "a\e[Lx5\nb", "a\nb", RAW },
	{ "a newline ends a definition", "\e[LG11f\n\e[H\001", "�", RAW, " " },
	{ "an escape ends another", "a\e[Lx5\e[Ly1;b", "a\n b", RAW },
};

TEXT_CASES(malformed)

/* The modes that are on, as the letters that turn them on. */
static const char *modes(struct kunit *test, const char *input)
{
	struct rig *rig = test->priv;
	const struct textlcd_modes *m = &rig->screen.modes;

	fixture_print(test, input);
	snprintf(rig->text, sizeof(rig->text), "%s%s%s%s%s%s", m->display ? "D" : "",
		 m->cursor ? "C" : "", m->blink ? "B" : "", m->light ? "+" : "",
		 m->tall ? "F" : "", m->two_lines ? "N" : "");

	return rig->text;
}

static void modes_test(struct kunit *test)
{
	static const char * const steps[][2] = {
		{ "", "D+N" },
		{ "\e[LC", "DC+N" },
		{ "\e[LB", "DCB+N" },
		{ "\e[LF", "DCB+FN" },
		{ "\f\e[2J", "DCB+FN" },
		{ "\e[Ld", "CB+FN" },
		{ "\e[Lc", "B+FN" },
		{ "\e[Lb", "+FN" },
		{ "\e[L-", "FN" },
		{ "\e[Ln", "F" },
		{ "\e[Lf", "" },
		{ "\e[LD", "D" },
		{ "\e[L+", "D+" },
		{ "\e[LN", "D+N" },
		{ "\e[Ld\e[Ln\e[LF\e[LI", "DCBN" },
		{ "\ec", "D+N" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		const char *now = modes(test, steps[i][0]);

		KUNIT_EXPECT_STREQ_MSG(test, now, steps[i][1], "step %u", i);
	}
}

static void missing_function_test(struct kunit *test)
{
	struct rig *rig = fixture_setup(test, BARE);

	KUNIT_EXPECT_STREQ(test, modes(test, "a\e[LF\e[Ln\e[LLb"), "D+N");
	KUNIT_EXPECT_EQ(test, rig->screen.modes.shift, 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "ab");
}

static void shift_test(struct kunit *test)
{
	static const int line_lengths[] = { 16, 20, 40, 64, 80, 128 };
	const struct textlcd_modes *m = &fixture_setup(test, RAW)->screen.modes;
	unsigned int i;

	fixture_print(test, "\e[LL\e[LL\e[LL\e[LR\e[H");
	KUNIT_EXPECT_EQ(test, m->shift, 2);
	fixture_print(test, "\f");
	KUNIT_EXPECT_EQ(test, m->shift, 0);
	fixture_print(test, "\e[LR");
	for (i = 0; i < ARRAY_SIZE(line_lengths); i++)
		KUNIT_EXPECT_EQ(test, m->shift % line_lengths[i], line_lengths[i] - 1);
	fixture_print(test, "\e[LL");
	KUNIT_EXPECT_EQ(test, m->shift, 0);
}

static void requests_test(struct kunit *test)
{
	struct textlcd_screen *s = &fixture_setup(test, RAW)->screen;

	fixture_print(test, "\e[L-\e[L*");
	KUNIT_EXPECT_EQ(test, s->requests, TEXTLCD_REQUEST_FLASH);
	KUNIT_EXPECT_FALSE(test, s->modes.light);

	s->requests = 0;
	fixture_print(test, "\e[LI");
	KUNIT_EXPECT_EQ(test, s->requests, TEXTLCD_REQUEST_RESTART);
}

static void cursor_after_full_row_test(struct kunit *test)
{
	const struct textlcd_cursor *c = &fixture_setup(test, RAW)->screen.cursor;

	fixture_print(test, "01234567");
	KUNIT_EXPECT_TRUE(test, c->parked);
	fixture_print(test, "\e[Lx8;");
	KUNIT_EXPECT_FALSE(test, c->parked);
}

static const char *slot_0(struct kunit *test, const char *input)
{
	struct rig *rig = test->priv;

	fixture_print(test, input);
	snprintf(rig->text, sizeof(rig->text), "%8phN", rig->glass.glyphs[0]);

	return rig->text;
}

static void definition_test(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, slot_0(test, "\e[LG00102030405060a1F;\e[LX00;"),
			   "0102030405060a1f");
	KUNIT_EXPECT_STREQ(test, slot_0(test, "\e[LG01112;"), "1112030405060a1f");
	KUNIT_EXPECT_STREQ(test, slot_0(test, "\e[LG0131;"), "1312030405060a1f");
	KUNIT_EXPECT_STREQ(test, slot_0(test, "\e[LG0;"), "1312030405060a1f");
	KUNIT_EXPECT_STREQ(test, slot_0(test, "\e[LG0e0203040506070801f;"), "e020304050607080");
}

static void definition_in_ten_writes_test(struct kunit *test)
{
	static const char * const writes[] = {
		"A", "\e[LG0", "01", "02", "03", "04", "05", "06", "07", "08", ";", "B",
	};
	struct rig *rig = test->priv;
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(writes); i++)
		fixture_print(test, writes[i]);
	fixture_write(test, 0, "\0", 1);

	KUNIT_EXPECT_STREQ(test, fixture_read(test), "AB�");
	KUNIT_EXPECT_EQ(test, rig->glass.codes[2], 0);
	KUNIT_EXPECT_STREQ(test, slot_0(test, ""), "0102030405060708");
}

static struct kunit_case stock_suite_cases[] = {
	TEXT_CASE(control),
	TEXT_CASE(escape),
	TEXT_CASE(malformed),
	KUNIT_CASE(modes_test),
	KUNIT_CASE(missing_function_test),
	KUNIT_CASE(shift_test),
	KUNIT_CASE(requests_test),
	KUNIT_CASE(cursor_after_full_row_test),
	KUNIT_CASE(definition_test),
	KUNIT_CASE(definition_in_ten_writes_test),
	{ }
};

static struct kunit_suite stock_suite = {
	.name = "textlcd-stock",
	.init = fixture_init,
	.test_cases = stock_suite_cases,
};

kunit_test_suite(stock_suite);
