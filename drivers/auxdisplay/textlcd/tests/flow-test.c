// SPDX-License-Identifier: GPL-2.0-only
/*
 * Wrapping long lines, and scrolling.
 */

#include <kunit/test.h>

#include "fixture.h"

static const struct text_case wrap_cases[] = {
	{ "45 characters", "aaaaaaaaaaaaaaaaaaaabbbbbbbbbbbbbbbbbbbbccccc",
	  "aaaaaaaaaaaaaaaaaaaa\nbbbbbbbbbbbbbbbbbbbb\nccccc", WRAP | LARGE },
	{ "a full row and a newline waste no row", "01234567\nx", "01234567\nx", WRAP },
	{ "nor do a full row and CRLF", "01234567\r\nx", "01234567\nx", WRAP },
	{ "nor do a colour or an accent", "0123456e\314\201\e[m\nx", "0123456é\nx", WRAP },
	{ "return after a full row", "01234567\rx", "x1234567", WRAP },
	{ "backspace after a full row", "01234567\bx", "0123456x", WRAP },
	{ "from the last row to the first", "a\nb\n01234567x", "x\nb\n01234567", WRAP },
	{ "a character of several bytes", "01234567€x", "01234567\n€x", WRAP },
	{ "text below the last row stays dropped", "\e[Ly3;0123456789", "", WRAP },
	{ "?7h", "\e[?7h012345678", "01234567\n8" },
	{ "?7l", "\e[?7l01234567x", "01234567", WRAP },
	{ "a reset undoes ?7h", "\e[?7h\ec01234567x", "01234567" },
	{ "a reset keeps the setting", "\e[?7l\ec012345678", "01234567\n8", WRAP },
};

TEXT_CASES(wrap)

static const struct text_case cut_cases[] = {
	{ "a cut number ends in an arrow", "Tank12500", "Tank125→", 0, "Tank125\176" },
	{ "before a point", "Tank1250.5", "Tank125→" },
	{ "before a comma", "Tank1250,5", "Tank125→" },
	{ "after a colour", "Tank1250\e[1m0", "Tank125→" },
	{ "in other digits", "Tank۱۲۵۰۰", "Tank۱۲۵→" },
	{ "in latin1", "Tank12500", "Tank125→", LATIN1 },
	{ "but not in raw", "Tank12500", "Tank1250", RAW },
	{ "a whole number stays", "Tank1250\n1", "Tank1250\n1" },
	{ "also before a unit", "Tank1250 l 7", "Tank1250" },
	{ "and before a cursor move", "Tank1250\e[Lx8;0", "Tank1250" },
	{ "a word is cut as it is", "Tanklevel1", "Tankleve" },
	{ "wrapping cuts nothing", "Tank12500", "Tank1250\n0", WRAP },
};

TEXT_CASES(cut)

static const struct text_case scroll_cases[] = {
	{ "six echoes", "1\n2\n3\n4\n5\n6\n", "3\n4\n5\n6", SCROLL | LARGE },
	{ "the new row is blank", "1\n2\n333\n4", "2\n333\n4", SCROLL },
	{ "an empty line counts", "1\n2\n3\n\n", "2\n3", SCROLL },
	{ "CRLF", "1\r\n2\r\n3\r\n4\r\n", "2\n3\n4", SCROLL },
	{ "a colour does not scroll", "1\n2\n3\n\e[m\e[K", "1\n2\n3", SCROLL },
	{ "return stays on the new row", "1\n2\n3\n\r\e[K4", "2\n3\n4", SCROLL },
	{ "backspace spares the old row", "1\n2\n3\n\b", "1\n2\n3", SCROLL },
	{ "home calls it off", "1\n2\n3\n\e[Hx", "x\n2\n3", SCROLL },
	{ "a clear calls it off", "1\n2\n3\n\fx\ny", "x\ny", SCROLL },
	{ "up from the new row", "1\n2\n3\n\e[Ax", "2\nx", SCROLL },
	{ "one row", "one\n2\n", "2", SCROLL | ONE_ROW },
	{ "with wrap", "1\n2\n01234567x", "2\n01234567\nx", SCROLL | WRAP },
	{ "wrap waits too", "1\n2\n01234567", "1\n2\n01234567", SCROLL | WRAP },
	{ "half a BOM does not scroll for good", "1\n2\n3\n\357\273\277", "1\n2\n3", SCROLL },
	{ "lines of memory below the glass stay out", "1\n2\n3\n", "2\n3", SCROLL | BARE },
};

TEXT_CASES(scroll)

static void scroll_turned_off_test(struct kunit *test)
{
	struct rig *rig = fixture_setup(test, SCROLL);

	fixture_print(test, "1\n2\n3\n");
	textlcd_screen_set_scroll(&rig->screen, false);
	fixture_print(test, "4");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "4\n2\n3");
}

static struct kunit_case flow_suite_cases[] = {
	TEXT_CASE(wrap),
	TEXT_CASE(cut),
	TEXT_CASE(scroll),
	KUNIT_CASE(scroll_turned_off_test),
	{ }
};

static struct kunit_suite flow_suite = {
	.name = "textlcd-flow",
	.init = fixture_init,
	.test_cases = flow_suite_cases,
};

kunit_test_suite(flow_suite);
