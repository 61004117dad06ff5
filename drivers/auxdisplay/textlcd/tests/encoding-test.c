// SPDX-License-Identifier: GPL-2.0-only
/*
 * The three encodings, and text files as people save them.
 */

#include <kunit/test.h>

#include "fixture.h"

static const struct text_case utf8_cases[] = {
	{ "a degree sign", "48.3°C\n", "48.3°C", 0, "48.3\337C " },
	{ "umlauts", "äöü ÄÖÜ\n", "äöü ÄÖÜ", 0, "\341\357\365 @@@" },
	{ "backslash, tilde and yen", "C:\\x ~ ¥\n", "C:\\x ~ ¥", 0, "C:@x @ \\" },
	{ "Cyrillic", "ПРИВЕТ\n", "ПРИВЕТ", 0, "@P@BET" },
	{ "a bar and a sparkline", "███▌ ▁▃▅▇\n", "███▌ ▁▃▅▇",
	  LARGE, "\377\377\377@ @@@@" },
	{ "the A02 ROM", "\\~éП°█", "\\~éП°█", ROM_A02, "\\~\351\207\260@" },
	{ "an unknown ROM", "a\\~ä°Р", "a\\~ä°Р", ROM_ASCII, "a@@@@P" },
	{ "beyond the font", "ờ漢😀!", "ờ漢😀!", 0, "o\?\?!" },
	{ "two accents keep one", "nhiều", "nhiều", 0, "nhi@u" },
	{ "signs with a plain form", "A♭F♯『A』", "A♭F♯『A』", 0, "AbF#\242A\243" },
	{ "other styles and digits", "𝐁𝐨𝐥𝐝۱۴۰۵",
	  "𝐁𝐨𝐥𝐝۱۴۰۵", 0, "Bold1405" },
	{ "a family takes one cell", "👨\342\200\215👩\342\200\215👧!", "👨!" },
	{ "a joiner takes no letter away", "é\342\200\215à\342\200\215x★", "éàx★" },
	{ "%G in raw", "\e%Gé\r\nx", "é\nx", RAW, "@" },
	{ "%G in latin1 outlasts a reset", "\e%G\ecé", "é", LATIN1 },
	{ "%@ ends it", "\e%Gé\e%@\337\261", "é°ｱ", RAW },
	{ "the ends of each length", "\302\241\337\277\340\240\200\364\217\277\277",
	  "¡\337\277\340\240\200\364\217\277\277", 0, "@\?\?\? " },
};

TEXT_CASES(utf8)

static const struct text_case code_cases[] = {
	{ "a lead byte before ASCII", "30\337C", "30°C", 0, "30\337C" },
	{ "a lead byte at the end", "30\337", "30°", 0, "30\337" },
	{ "a lead byte before a newline", "\337\nx", "°\nx" },
	{ "a lead byte before an escape", "\337\e[Cx", "° x" },
	{ "a lead byte before a character", "\337é", "°é" },
	{ "a lone continuation byte", "\261\377", "ｱ█", 0, "\261\377" },
	{ "a character cut short", "\342\261x", "βｱx", 0, "\342\261x" },
	{ "an overlong escape", "\300\233[H", "ﾀ [H", 0, "\300\233[H" },
	{ "an overlong form of three bytes", "\340\237\277", "α ｿ", 0, "\340\237\277" },
	{ "an overlong form of four bytes", "\360\217\277\277", "p ｿｿ", 0, "\360\217\277\277" },
	{ "a surrogate", "\355\240\261", "£ ｱ", 0, "\355\240\261" },
	{ "past the end of Unicode", "\364\220\261\261", "Ω ｱｱ", 0, "\364\220\261\261" },
	{ "a code of unknown meaning", "\337!", "�!", ROM_ASCII, "\337!" },
	{ "X in UTF-8", "\e[LXc3;\e[LXA9;\e[LX5c;", "ﾃｩ¥", 0, "\303\251\\" },
	{ "X in latin1", "\e[LXe4;", "μ", LATIN1, "\344" },
	{ "X of a control byte", "\e[LX1b;c", "←c", RAW | ROM_A02, "\033c" },
	{ "X needs two digits", "a\e[LX;\e[LX4;\e[LX414;\e[LXzz;b", "ab" },
	{ "X reaches the ROM above six slots", "\e[LX06;\007", "�", BARE, "@ " },
	{ "codes 8 to 15 show the glyphs", "\e[LG21f;\e[LX0a;\e[LX0b;", "��", 0, "\n " },
};

TEXT_CASES(code)

static const struct text_case file_cases[] = {
	{ "a BOM and CRLF", "\357\273\277one\r\ntwo\r\n", "one\ntwo" },
	{ "CRLF blanks the rest of the row", "abcdef\rxy\r\n", "xy" },
	{ "CRLF after a full row", "abcdefghij\r\nx", "abcdefgh\nx" },
	{ "CRLF on an empty line", "a\nb\e[H\r\nx", "\nx" },
	{ "CRLF converted twice", "one\r\r\ntwo", "one\ntwo" },
	{ "a move between return and newline", "abcdef\r\e[3G\nx", "ab\nx" },
	{ "a tab and a no-break space", "a\tb\302\240c", "a b\302\240c", 0, "a b c" },
	{ "zero-width characters", "a\342\200\213b\302\255c\357\270\217d", "abcd" },
	{ "control bytes", "a\013\016\017\032\037\177\302\233b", "ab" },
	{ "an accent", "e\314\201x", "éx", 0, "@x" },
	{ "an accent that gives a letter of the ROM", "a\314\210", "ä", 0, "\341" },
	{ "a Cyrillic accent", "и\314\206е\314\210і\314\210", "йёї" },
	{ "two accents", "e\314\243\314\202", "ệ" },
	{ "an accent that fits no letter", "q\314\201x", "qx" },
	{ "an accent in the last column", "0123456e\314\201", "0123456é" },
	{ "the accent of a letter that was cut", "0123456ea\314\201", "0123456e" },
	{ "an accent with no letter", "\314\201e\n\314\201x", "e\nx" },
	{ "an accent after a move", "e\e[2G\314\201", "e" },
};

TEXT_CASES(file)

static const struct text_case latin1_cases[] = {
	{ "letters", "\344\351\260", "äé°", LATIN1, "\341@\337" },
	{ "the Windows additions", "\200\223\224\237", "€“”Ÿ", LATIN1 },
	{ "undefined bytes and the soft hyphen", "a\201\215\217\220\235\255b", "ab", LATIN1 },
	{ "UTF-8 is not recognised", "\303\251", "Ã©", LATIN1 },
	{ "CRLF", "a\r\nb", "a\nb", LATIN1 },
};

TEXT_CASES(latin1)

static void lead_byte_is_replaced_test(struct kunit *test)
{
	fixture_print(test, "a\303");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "aﾃ");
	fixture_print(test, "\251b");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "aéb");
}

static void character_belongs_to_its_file_test(struct kunit *test)
{
	fixture_print(test, "a\342\202");
	fixture_write(test, 1, "\261x", 2);
	fixture_print(test, "\254b");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "a€ｱxb");
}

static void half_character_spares_newer_text_test(struct kunit *test)
{
	fixture_print(test, "\303");
	fixture_write(test, 1, "\fxy", 3);
	fixture_print(test, "\251");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "xyé");
}

static void close_ends_a_character_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "\303");
	rig_close(rig, 0);
	fixture_print(test, "\251");
	KUNIT_EXPECT_STREQ(test, fixture_read(test), "ﾃｩ");
}

static struct kunit_case encoding_suite_cases[] = {
	TEXT_CASE(utf8),
	TEXT_CASE(code),
	TEXT_CASE(file),
	TEXT_CASE(latin1),
	KUNIT_CASE(lead_byte_is_replaced_test),
	KUNIT_CASE(character_belongs_to_its_file_test),
	KUNIT_CASE(half_character_spares_newer_text_test),
	KUNIT_CASE(close_ends_a_character_test),
	{ }
};

static struct kunit_suite encoding_suite = {
	.name = "textlcd-encoding",
	.init = fixture_init,
	.test_cases = encoding_suite_cases,
};

kunit_test_suite(encoding_suite);
