// SPDX-License-Identifier: GPL-2.0-only
/*
 * Pages, and the messages that they cover.
 */

#include <kunit/test.h>
#include <linux/string.h>

#include "../text/message.h"
#include "fixture.h"

static const struct text_case page_cases[] = {
	{ "a page starts blank, at home", "ab\ncd\e[LPx", "x" },
	{ "what was behind shows again, with its cursor", "ab\e[LPx\ny\e[Lpc", "abc" },
	{ "a second page replaces the first", "a\e[LPbc\e[LPd", "d" },
	{ "and one escape ends both", "a\e[LPb\e[LPc\e[Lpd", "ad" },
	{ "a page can follow a page", "a\e[LPbc\e[Lp\e[LPd", "d" },
	{ "with no page, nothing is taken away", "a\e[Lpb", "ab" },
	{ "a clear and a reset stay in the page", "a\e[LPb\f\ec\e[LI\e[Lpc", "ac" },
	{ "held bytes stay behind", "a\337\e[LPb\342\202\e[Lp", "a°" },
	{ "a page ends a title", "a\e]0;title\e[LPb", "b" },
	{ "and a malformed escape", "\e[Lxab\e[LPc\e[Lp", "ab" },
	{ "a page has its own wrap", "\e[?7h\e[LP01234567xy", "01234567" },
	{ "which starts as the file says", "\e[?7l\e[LP0123456789", "01234567\n89", WRAP },
	{ "as does scroll", "\e[LP1\n2\n3\n4", "2\n3\n4", SCROLL },
	{ "a page starts with the shared glyphs", "\e[LG11f;\e[LP\001", "�", 0, "\001" },
	{ "and keeps its own to itself", "\001\e[LP\e[LG11f;\e[Lp", "�", 0, " " },
	{ "pages work in raw", "a\e[LP\337", "°", RAW },
};

/* The fixture's own runner would close the file, and with it the page. */
static void page_test(struct kunit *test)
{
	const struct text_case *c = test->param_value;
	size_t cut, len = strlen(c->input);

	for (cut = 0; cut < len; cut++) {
		struct rig *rig = fixture_setup(test, c->setup);

		fixture_write(test, 0, c->input, cut);
		fixture_write(test, 0, c->input + cut, len - cut);
		KUNIT_EXPECT_STREQ_MSG(test, fixture_read(test), c->rows, "cut at %zu", cut);
		if (c->codes)
			KUNIT_EXPECT_EQ(test, rig->glass.codes[0], (u8)c->codes[0]);
	}
}

KUNIT_ARRAY_PARAM(page, page_cases, text_case_name);

static void print(struct kunit *test, unsigned int writer, const char *text)
{
	fixture_write(test, writer, text, strlen(text));
}

static void newest_is_in_front_test(struct kunit *test)
{
	print(test, 0, "\e[LPold");
	print(test, 1, "\e[LPnew");
	print(test, 0, "er");
	print(test, 2, "shared");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "new");
	rig_close(test->priv, 1);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "older");
	print(test, 1, "\e[LPnew");
	print(test, 0, "\e[LPagain");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "again");
	rig_close(test->priv, 1);
	rig_close(test->priv, 0);
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "shared");
}

static void own_modes_test(struct kunit *test)
{
	struct rig *rig = test->priv;
	const struct textlcd_modes *modes = &rig->seen.modes;

	fixture_print(test, "\e[Ld\e[L-\e[LC\e[LB\e[LL\e[LP");
	KUNIT_EXPECT_TRUE(test, modes->display && modes->light);
	KUNIT_EXPECT_FALSE(test, modes->cursor || modes->blink || modes->shift);
	fixture_print(test, "\e[Lp");
	KUNIT_EXPECT_FALSE(test, modes->display || modes->light);
	KUNIT_EXPECT_TRUE(test, modes->cursor && modes->blink && modes->shift);
}

static void same_slot_is_another_glyph_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "\e[LG11f;\001");
	fixture_print(test, "\e[LP\e[LG10a;x\001");
	KUNIT_EXPECT_TRUE(test, rig->bridged);
	fixture_print(test, "\e[LG111;");
	KUNIT_EXPECT_FALSE(test, rig->bridged);
	fixture_print(test, "\e[LP\e[LG111;\001");
	KUNIT_EXPECT_FALSE(test, rig->bridged);
	fixture_print(test, "\e[Lp");
	KUNIT_EXPECT_TRUE(test, rig->bridged);
	KUNIT_EXPECT_EQ(test, rig->glass.glyphs[1][0], 0x1f);
}

static void requests_wait_for_the_front_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	print(test, 0, "\e[LI\e[LP");
	KUNIT_EXPECT_EQ(test, rig->seen.requests, TEXTLCD_REQUEST_RESTART);
	textlcd_front(&rig->pages)->requests = 0;
	print(test, 1, "\e[L*");
	KUNIT_EXPECT_EQ(test, rig->seen.requests, 0);
	print(test, 0, "\e[Lp");
	KUNIT_EXPECT_EQ(test, rig->seen.requests, TEXTLCD_REQUEST_FLASH);
}

static void held_bytes_keep_their_encoding_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "\e[LP\337");
	rig->screen.encoding = TEXTLCD_ENCODING_LATIN1;
	textlcd_pages_follow(&rig->pages);
	fixture_print(test, "\337");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "°ß");
}

static const char *show_message(struct kunit *test, const char *message)
{
	struct rig *rig = test->priv;
	char text[32];

	strscpy(text, message, sizeof(text));
	textlcd_message_show(&rig->screen, text);

	return fixture_read(test);
}

static void messages_test(struct kunit *test)
{
	KUNIT_EXPECT_STREQ(test, show_message(test, "a\\nb\nc"), "a\nb\nc");
	KUNIT_EXPECT_STREQ(test, show_message(test, "C:\\dos \\"), "C:\\dos \\");
	KUNIT_EXPECT_STREQ(test, show_message(test, "a\\e[LPb\e[Lpc"), "abc");
}

static void boot_message_outlives_a_page_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	show_message(test, "boot");
	rig->screen.placeholder = true;
	fixture_print(test, "\e[");
	fixture_print(test, "LPpage\e[Lp");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "boot");
	fixture_print(test, "\e[LPpage\e[Lpx");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "x");
}

static struct kunit_case page_suite_cases[] = {
	TEXT_CASE(page),
	KUNIT_CASE(newest_is_in_front_test),
	KUNIT_CASE(own_modes_test),
	KUNIT_CASE(same_slot_is_another_glyph_test),
	KUNIT_CASE(requests_wait_for_the_front_test),
	KUNIT_CASE(held_bytes_keep_their_encoding_test),
	KUNIT_CASE(messages_test),
	KUNIT_CASE(boot_message_outlives_a_page_test),
	{ }
};

static struct kunit_suite page_suite = {
	.name = "textlcd-page",
	.init = fixture_init,
	.test_cases = page_suite_cases,
};

kunit_test_suite(page_suite);
