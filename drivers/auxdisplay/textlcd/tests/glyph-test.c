// SPDX-License-Identifier: GPL-2.0-only
/*
 * Sharing out the slots. Every drawing also passes the rules in rig.c.
 */

#include <kunit/test.h>
#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "fixture.h"

static const struct text_case slot_cases[] = {
	{ "nine accented letters", "àáâãåèéêë", "àáâãåèéêë", LARGE, "@@@@@@@@e" },
	{ "six slots", "àáâãåèé", "àáâãåèé", BARE, "@@@@@@e" },
	{ "repeats share a slot", "ééàáâãåèêé", "ééàáâãåèêé",
	  LARGE, "@@@@@@@@@@" },
	{ "look-alikes share one", "àáâãåèéËЁ", "àáâãåèéËЁ", LARGE, "@@@@@@@@@" },
	{ "the user's glyphs hold their slots", "\e[LG01f;\e[LG71f;àáâãåèé\007",
	  "àáâãåèé�", 0, "@@@@@@@@" },
	{ "against letters", "\e[LG11f;\e[LG71f;\001\007àáâãåèé",
	  "��àáâãåèé", LARGE, "@@@@@@@@e" },
	{ "but only while they show", "\e[LG11f;\e[LG71f;\001\007\fàáâãåèéê",
	  "àáâãåèéê", 0, "@@@@@@@@" },
	{ "weather", "🌧🌦🌨🌩⛈🌫🌤🌥☔🌬✨",
	  "🌧🌦🌨🌩⛈🌫🌤🌥☔🌬✨", LARGE, "@@@@@@@@@@@" },
	{ "the moon and others", "🌑🌒🌓🌔🌕🌖🌗🌘🎵🪫🔌",
	  "🌑🌒🌓🌔🌕🌖🌗🌘🎵🪫🔌", LARGE, "@@@@@@@@@@@" },
	{ "a clear frees slots", "àáâãåèéê\fìíîïòóôõ", "ìíîïòóôõ", 0,
	  "@@@@@@@@" },
	{ "an undefined slot does not show a letter", "àáâãåèéê\001", "àáâãåèéê�",
	  LARGE, "@@@@@@@@ " },
	{ "a transliterated letter beats an accent", "àáâãåèéêж", "àáâãåèéêж",
	  LARGE, "@@@@@@@e@" },
	{ "a sign with no stand-in beats all", "джлфцщ🔒", "джлфцщ🔒", BARE,
	  "@@@f@@@" },
	{ "н waits longest", "нджлыюя", "нджлыюя", BARE, "H@@@@@@" },
	{ "but gets a slot that is free", "нджлыю", "нджлыю", BARE, "@@@@@@" },
	{ "a capital borrows the small letter's glyph", "Дджлыюя", "Дджлыюя", BARE,
	  "@@@@@@@" },
	{ "braces on an unknown ROM", "{|}", "{|}", ROM_ASCII, "@@@" },
	{ "and when slots run out", "джлыюя{|}", "джлыюя{|}", BARE | ROM_ASCII,
	  "@@@@@@(!)" },
	{ "the tall font suspends glyphs", "é\e[LFàä", "éàä", ONE_ROW, "ea\341" },
	{ "until it ends", "é\e[LFà\e[Lf", "éà", ONE_ROW, "@@" },
	{ "two-line mode has no tall font", "\e[LFé", "é", 0, "@" },
};

TEXT_CASES(slot)

static void cyrillic_takes_two_slots_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "ПРИВЕТ\n");
	KUNIT_EXPECT_EQ(test, hweight8(rig->glass.shown_slots), 2);
}

static void newcomer_waits_for_a_slot_test(struct kunit *test)
{
	struct rig *rig = test->priv;
	const u8 *codes = rig->glass.codes;
	u8 before[8];

	fixture_print(test, "\nàáâãåèéê");
	memcpy(before, &codes[8], 8);

	fixture_print(test, "\e[Hë");
	KUNIT_EXPECT_EQ(test, codes[0], 'e');
	KUNIT_EXPECT_EQ(test, memcmp(before, &codes[8], 8), 0);

	fixture_print(test, "\e[2Hx");
	KUNIT_EXPECT_EQ(test, codes[0], before[0]);
	KUNIT_EXPECT_EQ(test, memcmp(&before[1], &codes[9], 7), 0);
}

static void worse_stand_in_takes_a_slot_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "àáâãåèéê\n");
	fixture_print(test, "ж");
	KUNIT_EXPECT_EQ(test, rig->glass.codes[7], 'e');
	KUNIT_EXPECT_LT(test, rig->glass.codes[8], TEXTLCD_MAX_SLOTS);
	KUNIT_ASSERT_TRUE(test, rig->bridged);
	KUNIT_EXPECT_EQ(test, rig->bridge.codes[7], 'e');
}

static void no_slots_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	rig_init(rig, RIG_16X2_NO_SLOTS, TEXTLCD_ENCODING_UTF8, TEXTLCD_ROM_SITRONIX);
	fixture_print(test, "\e[LG01f;ěéн\001↑");
	KUNIT_EXPECT_EQ(test, memcmp(rig->glass.codes, "e\202H ^", 5), 0);
	KUNIT_EXPECT_EQ(test, rig->glass.shown_slots | rig->glass.user_slots, 0);
}

static void reused_slot_leaves_the_glass_first_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "àáâãåèéê");
	fixture_print(test, "\rõ");
	KUNIT_ASSERT_TRUE(test, rig->bridged);
	KUNIT_EXPECT_EQ(test, rig->bridge.codes[0], 'o');
	KUNIT_EXPECT_LT(test, rig->glass.codes[0], TEXTLCD_MAX_SLOTS);
}

static void idle_slot_needs_no_bridge_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "àáâã");
	fixture_print(test, "\fìíîï");
	KUNIT_EXPECT_FALSE(test, rig->bridged);
}

static void user_takes_a_slot_in_use_test(struct kunit *test)
{
	struct rig *rig = test->priv;
	char input[24];
	u8 slot;

	fixture_print(test, "é");
	slot = rig->glass.codes[0];
	snprintf(input, sizeof(input), "\e[LG%u1f;\e[LX0%u;", slot, slot);
	fixture_print(test, input);
	KUNIT_EXPECT_NE(test, rig->glass.codes[0], slot);
	KUNIT_EXPECT_LT(test, rig->glass.codes[0], TEXTLCD_MAX_SLOTS);
}

static void user_glyph_changes_in_place_test(struct kunit *test)
{
	struct rig *rig = test->priv;

	fixture_print(test, "\e[LG101;\001");
	fixture_print(test, "\e[LG102;");
	KUNIT_EXPECT_FALSE(test, rig->bridged);
	KUNIT_EXPECT_EQ(test, rig->glass.glyphs[1][0], 0x02);
}

/* How many rows of dots a cell of the glass fills */
static unsigned int height(const struct rig *rig, unsigned int cell)
{
	u8 code = rig->glass.codes[cell];
	unsigned int y, rows = 0;

	if (code >= TEXTLCD_MAX_SLOTS)
		return code == 0xff ? TEXTLCD_GLYPH_ROWS : 0;
	for (y = 0; y < TEXTLCD_GLYPH_ROWS; y++)
		rows += !!rig->glass.glyphs[code][y];

	return rows;
}

static void blocks_share_evenly_test(struct kunit *test)
{
	static const struct {
		const char *signs;
		const char *heights;
	} cases[] = {
		{ "🌡", "12345678" },
		{ "🌡💧⏰", "12344688" },
		{ "🌡💧⏰🔔🔒", "02444688" },
		{ "🌡💧⏰🔔🔒🔓📶", "00444888" },
		{ "🌡💧⏰🔔🔒🔓📶🔋", "00088888" },
	};
	unsigned int i, x;

	for (i = 0; i < ARRAY_SIZE(cases); i++) {
		struct rig *rig = fixture_setup(test, 0);

		fixture_print(test, "▁▂▃▄▅▆▇█\n");
		fixture_print(test, cases[i].signs);
		for (x = 0; x < 8; x++)
			KUNIT_EXPECT_EQ_MSG(test, height(rig, x), cases[i].heights[x] - '0',
					    "block %u beside %s", x + 1, cases[i].signs);
	}
}

static void glass_comes_before_hidden_lines_test(struct kunit *test)
{
	static const char signs[] = "🌡💧⏰🔔🔓📶";
	struct rig *rig = fixture_setup(test, BARE | ROM_ASCII);

	rig_store(rig, 2, TEXTLCD_MIDDLE, signs, strlen(signs));
	fixture_print(test, "21°C");
	KUNIT_EXPECT_LT(test, rig->glass.codes[2], TEXTLCD_MAX_SLOTS);

	textlcd_screen_set_view(&rig->screen, 1, 0);
	fixture_read(test);
	KUNIT_EXPECT_EQ(test, rig->glass.codes[2], 'o');
}

static struct kunit_case glyph_suite_cases[] = {
	TEXT_CASE(slot),
	KUNIT_CASE(cyrillic_takes_two_slots_test),
	KUNIT_CASE(newcomer_waits_for_a_slot_test),
	KUNIT_CASE(worse_stand_in_takes_a_slot_test),
	KUNIT_CASE(no_slots_test),
	KUNIT_CASE(reused_slot_leaves_the_glass_first_test),
	KUNIT_CASE(idle_slot_needs_no_bridge_test),
	KUNIT_CASE(user_takes_a_slot_in_use_test),
	KUNIT_CASE(user_glyph_changes_in_place_test),
	KUNIT_CASE(blocks_share_evenly_test),
	KUNIT_CASE(glass_comes_before_hidden_lines_test),
	{ }
};

static struct kunit_suite glyph_suite = {
	.name = "textlcd-glyph",
	.init = fixture_init,
	.test_cases = glyph_suite_cases,
};

kunit_test_suite(glyph_suite);
