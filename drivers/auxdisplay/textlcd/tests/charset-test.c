// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ROM maps, the font and the Unicode tables.
 */

#include <kunit/test.h>
#include <linux/errno.h>
#include <linux/string.h>

#include "fixture.h"

#define NONE		(-ENOENT)
#define LAST_TABLED	0xffff
#define FIRST_EMOJI	0x1f300
#define LAST_EMOJI	0x1f6ff
#define MAX_GLYPHS	1024

/* The next character of a UTF-8 string. */
static u32 next(struct kunit *test, const char **text)
{
	u32 ch = (u8)**text;
	int size = ch < 0x80 ? 1 : textlcd_utf8_decode(*text, strlen(*text), &ch);

	KUNIT_ASSERT_GT(test, size, 0);
	*text += size;

	return ch;
}

static void rom_code_test(struct kunit *test)
{
	static const struct {
		const char *characters;
		/* ascii, a00, a02, european, cyrillic, sitronix */
		int codes[TEXTLCD_ROMS];
	} cases[] = {
		{ "PРΡＰ", { 'P', 'P', 'P', 'P', 'P', 'P' } },
		{ " \302\240\342\200\211\342\200\257\343\200\200",
		  { ' ', ' ', ' ', ' ', ' ', ' ' } },
		{ "-–—−", { '-', '-', '-', '-', '-', '-' } },
		{ "'’", { 0x27, 0x27, 0x27, 0x27, 0x27, 0x27 } },
		{ "{", { NONE, 0x7b, 0x7b, 0x7b, NONE, 0x7b } },
		{ "|", { NONE, 0x7c, 0x7c, 0x7c, NONE, 0x7c } },
		{ "}", { NONE, 0x7d, 0x7d, 0x7d, NONE, 0x7d } },
		{ "\\＼", { NONE, NONE, 0x5c, 0x5c, NONE, NONE } },
		{ "~", { NONE, NONE, 0x7e, 0x7e, NONE, NONE } },
		{ "¥", { NONE, 0x5c, 0xa5, 0xa6, NONE, 0x5c } },
		{ "→", { NONE, 0x7e, 0x1a, 0xc7, NONE, 0x7e } },
		{ "↑", { NONE, NONE, 0x18, 0xc5, NONE, NONE } },
		{ "°", { NONE, 0xdf, 0xb0, 0xb2, NONE, 0xf2 } },
		{ "·", { NONE, 0xa5, 0xb7, 0xcd, NONE, 0xa5 } },
		{ "ä", { NONE, 0xe1, 0xe4, 0x84, NONE, 0x84 } },
		{ "é", { NONE, NONE, 0xe9, 0x82, NONE, 0x82 } },
		{ "ö", { NONE, 0xef, 0xf6, 0x94, NONE, 0x94 } },
		{ "ü", { NONE, 0xf5, 0xfc, 0x81, NONE, 0x81 } },
		{ "ß", { NONE, 0xe2, 0xdf, NONE, NONE, NONE } },
		{ "\302\265\316\274", { NONE, 0xe4, 0xb5, 0xea, NONE, NONE } },	/* micro */
		{ "\316\251\342\204\246", { NONE, 0xf4, 0x9a, 0xde, NONE, 0x1e } },	/* ohm */
		{ "≤", { NONE, NONE, 0x1c, 0xb9, NONE, NONE } },
		{ "≥", { NONE, NONE, 0x1d, 0xba, NONE, NONE } },
		{ "±", { NONE, NONE, 0xb1, NONE, NONE, NONE } },
		{ "Ø", { NONE, NONE, NONE, 0xae, NONE, 0xee } },
		{ "█", { NONE, 0xff, NONE, NONE, NONE, NONE } },
		{ "ｱアあ", { NONE, 0xb1, NONE, NONE, NONE, 0xb1 } },
		{ "ﾝンん", { NONE, 0xdd, NONE, NONE, NONE, 0xdd } },
		{ "円", { NONE, 0xfc, NONE, NONE, NONE, NONE } },
		{ "ПΠ", { NONE, NONE, 0x87, 0xd9, 0xa8, 0x19 } },
		{ "ГΓ", { NONE, NONE, 0x92, 0xd4, 0xa1, 0x14 } },
		{ "Ы", { NONE, NONE, 0x8e, NONE, 0xae, NONE } },
		{ "Я", { NONE, NONE, 0xad, NONE, 0xb1, NONE } },
		{ "щ", { NONE, NONE, NONE, NONE, 0xe6, NONE } },
		{ "ËЁ", { NONE, NONE, 0xcb, NONE, 0xa2, NONE } },
		{ "ÿ", { NONE, NONE, 0xff, 0x98, NONE, 0x98 } },
		{ "🔔", { NONE, NONE, 0x98, NONE, NONE, NONE } },
		{ "¬¯¸€№ガ\001\177�", { NONE, NONE, NONE, NONE, NONE, NONE } },
	};
	unsigned int i, rom;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *text = cases[i].characters;

		while (*text) {
			u32 ch = next(test, &text);

			for (rom = TEXTLCD_ROM_ASCII; rom < TEXTLCD_ROMS; rom++)
				KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_code(rom, ch),
						    cases[i].codes[rom],
						    "U+%04X in ROM %u", ch, rom);
		}
	}
}

static void rom_char_test(struct kunit *test)
{
	static const struct {
		enum textlcd_rom rom;
		u8 code;
		const char *characters;
	} runs[] = {
		{ TEXTLCD_ROM_ASCII, 0x1f, "� !" },
		{ TEXTLCD_ROM_ASCII, 0x5b, "[�]" },
		{ TEXTLCD_ROM_ASCII, 0x7a, "z������" },
		{ TEXTLCD_ROM_A00, 0x0f, "�  " },
		{ TEXTLCD_ROM_A00, 0x5b, "[¥]" },
		{ TEXTLCD_ROM_A00, 0x7d, "}→← " },
		{ TEXTLCD_ROM_A00, 0xa0, " ｡｢｣､·ｦ" },
		{ TEXTLCD_ROM_A00, 0xdd, "ﾝﾞ°αäβεμσρg√�jˣ¢£ñö" },
		{ TEXTLCD_ROM_A00, 0xf0, "pqθ∞ΩüΣπ�y千万円÷ █" },
		{ TEXTLCD_ROM_A02, 0x0f, "�▶◀“”⏫⏬●↵↑↓→←≤≥▲▼ " },
		{ TEXTLCD_ROM_A02, 0x7e, "~⌂БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
		{ TEXTLCD_ROM_A02, 0x90, "α♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩" },
		{ TEXTLCD_ROM_A02, 0xa1, "¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω¹" },
		{ TEXTLCD_ROM_A02, 0xd7, "×ΦÙ" },
		{ TEXTLCD_ROM_A02, 0xf7, "÷φùúûüýþÿ" },
		{ TEXTLCD_ROM_EUROPEAN, 0x1f, "� !" },
		{ TEXTLCD_ROM_EUROPEAN, 0x7b, "{|}~�ÇüéâäàåçêëèïîìÄÅÉ" },
		{ TEXTLCD_ROM_EUROPEAN, 0xb8, "÷≤≥«»≠√‾" },
		{ TEXTLCD_ROM_EUROPEAN, 0xc0, "⌠⌡∞∇↵↑↓→←" },
		{ TEXTLCD_ROM_EUROPEAN, 0xde, "Ωαβγδεζηθικλμνξπρσ" },
		{ TEXTLCD_ROM_EUROPEAN, 0xf0, "τυχψω▼▶◀�" },
		{ TEXTLCD_ROM_CYRILLIC, 0x7a, "z������" },
		{ TEXTLCD_ROM_CYRILLIC, 0x9f, "�БГЁЖЗИЙЛПУФЧШЪЫЭ" },
		{ TEXTLCD_ROM_CYRILLIC, 0xb0, "ЮЯбвгёжзийклмнпт" },
		{ TEXTLCD_ROM_CYRILLIC, 0xc0, "чшъыьэюя�" },
		{ TEXTLCD_ROM_CYRILLIC, 0xdf, "�ДЦЩдфцщ�" },
		{ TEXTLCD_ROM_SITRONIX, 0x0f, "�™†§¶ΓΔΘΛΞΠΣΥΦΨΩα " },
		{ TEXTLCD_ROM_SITRONIX, 0x7d, "}→←Çü" },
		{ TEXTLCD_ROM_SITRONIX, 0x90, "ÉæÆôöòûùÿÖÜñÑªº¿ ｡" },
		{ TEXTLCD_ROM_SITRONIX, 0xde, "ﾞﾟáíóú¢£¥₧ƒ¡ÃãÕõØø" },
		{ TEXTLCD_ROM_SITRONIX, 0xf0, "˙¨°`´½¼×÷��«»≠√‾" },
	};
	unsigned int i, code;

	for (i = 0; i < ARRAY_SIZE(runs); i++) {
		const char *text = runs[i].characters;

		for (code = runs[i].code; *text; code++) {
			u32 ch = next(test, &text);

			KUNIT_EXPECT_EQ_MSG(test, textlcd_rom_char(runs[i].rom, code), ch,
					    "code %02x in ROM %u", code, runs[i].rom);
		}
	}
}

/* What read() says of a code, written back, shows the same again. */
static void rom_round_trip_test(struct kunit *test)
{
	unsigned int rom, code;

	for (rom = TEXTLCD_ROM_ASCII; rom < TEXTLCD_ROMS; rom++) {
		for (code = 0; code <= 0xff; code++) {
			u32 ch = textlcd_rom_char(rom, code);
			int again = textlcd_rom_code(rom, ch);

			if (ch == TEXTLCD_REPLACEMENT)
				continue;
			KUNIT_ASSERT_GE_MSG(test, again, 0x10, "code %02x in ROM %u", code, rom);
			KUNIT_EXPECT_EQ(test, textlcd_rom_char(rom, again), ch);
		}
	}
}

static void expect_glyph(struct kunit *test, u32 ch)
{
	u8 rows[TEXTLCD_GLYPH_ROWS] = { };

	KUNIT_EXPECT_TRUE_MSG(test, textlcd_font_glyph(ch, rows), "U+%04X", ch);
	KUNIT_EXPECT_NOT_NULL_MSG(test, memchr_inv(rows, 0, sizeof(rows)), "U+%04X", ch);
}

static void font_coverage_test(struct kunit *test)
{
	static const u16 ranges[][2] = {
		{ 0x0021, 0x007e },					/* ASCII */
		{ 0x00a1, 0x00ac }, { 0x00ae, 0x017f },			/* Latin */
		{ 0x0384, 0x038a }, { 0x038c, 0x038c },			/* Greek */
		{ 0x038e, 0x03a1 }, { 0x03a3, 0x03ce },
		{ 0x0400, 0x045f }, { 0x0490, 0x0491 },			/* Cyrillic */
		{ 0x2190, 0x2199 },					/* arrows */
		{ 0x2580, 0x259f },					/* blocks */
	};
	static const char * const lists[] = {
		"€‘’‚“”„‹›–—…•†‡‰™№ƒˆ˜Șț",
		"🔔🔊🔇🔋📶🌡💧🔒⏰☀☁⛅❄⏮⏭⏺↻",
		/* The line-drawing set of curses */
		"┘┐┌└┼├┤┴┬│⎺⎻─⎼⎽",
		"◆▒°±≤≥π≠£·▮☃",
	};
	const char *signs;
	unsigned int i;
	u32 ch;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		for (ch = ranges[i][0]; ch <= ranges[i][1]; ch++)
			expect_glyph(test, ch);
	for (i = 0; i < ARRAY_SIZE(lists); i++)
		for (signs = lists[i]; *signs;)
			expect_glyph(test, next(test, &signs));
}

static void font_bars_test(struct kunit *test)
{
	u8 rows[TEXTLCD_GLYPH_ROWS];
	unsigned int height, y;

	for (height = 1; height <= 8; height++) {
		KUNIT_ASSERT_TRUE(test, textlcd_font_glyph(0x2580 + height, rows));
		for (y = 0; y < 8; y++)
			KUNIT_EXPECT_EQ(test, rows[y], y >= 8 - height ? 0x1f : 0);
	}

	/* The left half block: bit 4 is the left dot. */
	KUNIT_ASSERT_TRUE(test, textlcd_font_glyph(0x258c, rows));
	KUNIT_EXPECT_NULL(test, memchr_inv(rows, 0x1c, sizeof(rows)));
}

/* frame.c relies on this, as it shares a slot between look-alikes only. */
static void only_lookalikes_share_a_glyph_test(struct kunit *test)
{
	struct {
		u32 ch;
		u8 rows[TEXTLCD_GLYPH_ROWS];
	} *seen = kunit_kcalloc(test, MAX_GLYPHS, sizeof(*seen), GFP_KERNEL);
	unsigned int i, count = 0;
	u32 ch;

	KUNIT_ASSERT_NOT_NULL(test, seen);
	for (ch = 0; ch <= LAST_EMOJI; ch = ch == LAST_TABLED ? FIRST_EMOJI : ch + 1) {
		if (textlcd_lookalike(ch) != ch || !textlcd_font_glyph(ch, seen[count].rows))
			continue;
		for (i = 0; i < count; i++)
			if (!memcmp(seen[i].rows, seen[count].rows, TEXTLCD_GLYPH_ROWS))
				KUNIT_FAIL(test, "U+%04X looks like U+%04X", ch, seen[i].ch);
		seen[count++].ch = ch;
		KUNIT_ASSERT_LT(test, count, MAX_GLYPHS);
	}
	KUNIT_EXPECT_GT(test, count, 500);
}

static void stand_in_test(struct kunit *test)
{
	static const struct {
		enum textlcd_rom rom;
		const char *characters;
		const char *stand_ins;
	} cases[] = {
		{ TEXTLCD_ROM_ASCII, "\\~{|}│", "/-(!)!" },
		{ TEXTLCD_ROM_ASCII, "ÀçŁőșȚßØệĐưở", "AcLosTsOeDuo" },
		{ TEXTLCD_ROM_ASCII, "“”‘…²€▁▄█「」", "\"\"'.2E ##[]" },
		{ TEXTLCD_ROM_ASCII, "漢😀�", "\?\?\?" },
		{ TEXTLCD_ROM_ASCII, "вкмнтзбьЗУЇї", "BKMHT36b3yIi" },
		{ TEXTLCD_ROM_ASCII, "ийпгґчшджлюя", "uunrr4wdzlua" },
		{ TEXTLCD_ROM_ASCII, "αάέΈηήιίτςώξ", "aaEEnniiTcwx" },
		{ TEXTLCD_ROM_A00, "▁▃▄▇▏▍▌▉", "  ██  ██" },
		{ TEXTLCD_ROM_A00, "┌┬╗│↑↓", "+++|^v" },
		{ TEXTLCD_ROM_A00, "пПєάέώΘ", "ππεαεΩθ" },
		{ TEXTLCD_ROM_A02, "бдзийпщюяь", "БДЗИЙПЩЮЯb" },
		{ TEXTLCD_ROM_EUROPEAN, "άέήίύώΏφ", "αεηιυωΩΦ" },
		{ TEXTLCD_ROM_CYRILLIC, "ґҐўЍ", "гГyИ" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *text = cases[i].characters, *stand_ins = cases[i].stand_ins;
		enum textlcd_rom rom = cases[i].rom;

		while (*text) {
			u32 ch = next(test, &text), wanted = next(test, &stand_ins);
			u32 shown = textlcd_rom_char(rom, textlcd_stand_in(rom, ch).code);

			KUNIT_EXPECT_EQ_MSG(test, shown, wanted, "U+%04X in ROM %u", ch, rom);
		}
	}
}

/* Each is served worse than the one before it. */
static void loss_test(struct kunit *test)
{
	const char *text = "ιнзé┌иж🔔";
	unsigned int before = 0;

	while (*text) {
		u32 ch = next(test, &text);
		unsigned int loss = textlcd_stand_in(TEXTLCD_ROM_ASCII, ch).loss;

		KUNIT_EXPECT_GT_MSG(test, loss, before, "U+%04X", ch);
		before = loss;
	}
}

/* No character can become a code that some ROM lacks, or that means a slot. */
static void every_character_test(struct kunit *test)
{
	u32 ch;

	for (ch = 0; ch <= LAST_TABLED + 0x100; ch++) {
		u32 like = textlcd_lookalike(ch);
		u8 plain = textlcd_stand_in(TEXTLCD_ROM_ASCII, ch).code;

		if (plain < 0x20 || plain > 0x7a || plain == 0x5c)
			KUNIT_FAIL(test, "U+%04X has the stand-in %02x", ch, plain);
		if (like != ch && textlcd_lookalike(like) != like)
			KUNIT_FAIL(test, "the look-alike of U+%04X has its own", ch);
		if (textlcd_is_combining(ch) && textlcd_is_invisible(ch))
			KUNIT_FAIL(test, "U+%04X is an accent and invisible", ch);
	}
}

static void compose_test(struct kunit *test)
{
	static const struct {
		u32 mark;
		const char *bases;
		const char *results;
	} cases[] = {
		{ 0x300, "AEIOUaeiouWwЕеИи", "ÀÈÌÒÙàèìòùẀẁЀѐЍѝ" },
		{ 0x301, "ACEILNORSUYZ", "ÁĆÉÍĹŃÓŔŚÚÝŹ" },
		{ 0x301, "aceilnorsuyz", "áćéíĺńóŕśúýź" },
		{ 0x301, "ΑΕΗΙΟΥΩαεηιουωϊϋ", "ΆΈΉΊΌΎΏάέήίόύώΐΰ" },
		{ 0x301, "ГгКкêq", "ЃѓЌќếq" },
		{ 0x302, "ACEGHIJOSUWY", "ÂĈÊĜĤÎĴÔŜÛŴŶ" },
		{ 0x302, "aceghijosuwy", "âĉêĝĥîĵôŝûŵŷ" },
		{ 0x303, "AINOUainou", "ÃĨÑÕŨãĩñõũ" },
		{ 0x304, "AEIOUaeiou", "ĀĒĪŌŪāēīōū" },
		{ 0x306, "AEGIOUaegiouИиУу", "ĂĔĞĬŎŬăĕğĭŏŭЙйЎў" },
		{ 0x307, "CEGIZcegz", "ĊĖĠİŻċėġż" },
		{ 0x308, "AEIOUYaeiouy", "ÄËÏÖÜŸäëïöüÿ" },
		{ 0x308, "ΙΥιυЕеІі", "ΪΫϊϋЁёЇї" },
		{ 0x30a, "AUau", "ÅŮåů" },
		{ 0x30b, "OUou", "ŐŰőű" },
		{ 0x30c, "CDELNRSTZcdelnrstz", "ČĎĚĽŇŘŠŤŽčďěľňřšťž" },
		{ 0x326, "STst", "ȘȚșț" },
		{ 0x327, "CGKLNRSTcgklnrst", "ÇĢĶĻŅŖŞŢçģķļņŗşţ" },
		{ 0x328, "AEIUaeiu", "ĄĘĮŲąęįų" },
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		const char *bases = cases[i].bases, *results = cases[i].results;

		KUNIT_EXPECT_TRUE(test, textlcd_is_combining(cases[i].mark));
		while (*bases) {
			u32 base = next(test, &bases), result = next(test, &results);

			KUNIT_EXPECT_EQ(test, textlcd_compose(base, cases[i].mark), result);
		}
	}

	/* The table holds 16 bits of each. */
	KUNIT_EXPECT_EQ(test, textlcd_compose(0x10000 + 'e', 0x301), 0x10000 + 'e');
	KUNIT_EXPECT_EQ(test, textlcd_compose('e', 0x10301), 'e');
}

static void invisible_test(struct kunit *test)
{
	static const u32 hidden[] = {
		0x7f, 0x80, 0x9f, 0xad, 0x200b, 0x200d, 0x200f, 0x202e, 0x2060, 0x2069, 0xfe0f,
		0xfeff, 0x1f3fb, 0xe0001, 0xe0100,
	};
	static const u32 shown[] = { ' ', '~', 0xa0, 0xae, 0x200a, 0x2010, 0x202f, 0xfffd };
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(hidden); i++)
		KUNIT_EXPECT_TRUE_MSG(test, textlcd_is_invisible(hidden[i]), "U+%04X", hidden[i]);
	for (i = 0; i < ARRAY_SIZE(shown); i++)
		KUNIT_EXPECT_FALSE_MSG(test, textlcd_is_invisible(shown[i]), "U+%04X", shown[i]);
}

static void cp1252_test(struct kunit *test)
{
	const char *text = "€\302\201‚ƒ„…†‡ˆ‰Š‹Œ\302\215Ž\302\217"
			   "\302\220‘’“”•–—˜™š›œ\302\235žŸ";
	unsigned int byte;

	for (byte = 0x80; byte <= 0xff; byte++) {
		u32 ch = *text ? next(test, &text) : byte;

		KUNIT_EXPECT_EQ(test, textlcd_cp1252(byte), ch);
	}
}

static struct kunit_case charset_suite_cases[] = {
	KUNIT_CASE(rom_code_test),
	KUNIT_CASE(rom_char_test),
	KUNIT_CASE(rom_round_trip_test),
	KUNIT_CASE(font_coverage_test),
	KUNIT_CASE(font_bars_test),
	KUNIT_CASE(only_lookalikes_share_a_glyph_test),
	KUNIT_CASE(stand_in_test),
	KUNIT_CASE(loss_test),
	KUNIT_CASE(every_character_test),
	KUNIT_CASE(compose_test),
	KUNIT_CASE(invisible_test),
	KUNIT_CASE(cp1252_test),
	{ }
};

static struct kunit_suite charset_suite = {
	.name = "textlcd-charset",
	.test_cases = charset_suite_cases,
};

kunit_test_suite(charset_suite);
