// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters that show as a plainer one: letters and digits in other styles and
 * scripts, letters with two accents, and signs that mean about the same.
 */

#include <linux/bsearch.h>
#include <linux/kernel.h>
#include <linux/types.h>

#include "charset.h"

#define LETTERS	26

/*
 * The characters from @first to @last go round a cycle of @period plain ones, which
 * start at @plain and are @step apart. The table is sorted.
 */
static const struct form {
	u32 first;
	u32 last;
	u32 plain;
	u8 period;
	u8 step;
} forms[] = {
	{ 0x01d5, 0x01dc, 0x00dc, 2, 32 },		/* ǖ as ü */
	{ 0x0660, 0x0669, '0', 10, 1 },			/* Arabic digits */
	{ 0x066a, 0x066a, '%', 1, 1 },			/* Arabic percent sign */
	{ 0x066b, 0x066b, '.', 1, 1 },			/* Arabic decimal point */
	{ 0x066c, 0x066c, ',', 1, 1 },			/* Arabic thousands mark */
	{ 0x06f0, 0x06f9, '0', 10, 1 },			/* Persian digits */
	{ 0x0966, 0x096f, '0', 10, 1 },			/* Devanagari digits */
	{ 0x09e6, 0x09ef, '0', 10, 1 },			/* Bengali digits */
	{ 0x0e50, 0x0e59, '0', 10, 1 },			/* Thai digits */
	{ 0x1ea4, 0x1ead, 0x00c2, 2, 32 },		/* ấ as â */
	{ 0x1eae, 0x1eb7, 0x0102, 2, 1 },		/* ắ as ă */
	{ 0x1ebe, 0x1ec7, 0x00ca, 2, 32 },		/* ế as ê */
	{ 0x1ed0, 0x1ed9, 0x00d4, 2, 32 },		/* ố as ô */
	{ 0x2000, 0x200a, ' ', 1, 1 },			/* the typographer's spaces */
	{ 0x210e, 0x210e, 'h', 1, 1 },			/* ℎ, the italic h */
	{ 0x2460, 0x2468, '1', 9, 1 },			/* ① as 1 */
	{ 0x24b6, 0x24cf, 'A', 26, 1 },			/* Ⓐ as A */
	{ 0x24d0, 0x24e9, 'a', 26, 1 },			/* ⓐ as a */
	{ 0x2602, 0x2602, 0x1f4a7, 1, 1 },		/* ☂ as 💧 */
	{ 0x2614, 0x2614, 0x1f4a7, 1, 1 },		/* ☔ as 💧 */
	{ 0x266d, 0x266d, 'b', 1, 1 },			/* ♭ as b */
	{ 0x266f, 0x266f, '#', 1, 1 },			/* ♯ as # */
	{ 0x26c8, 0x26c8, 0x26a1, 1, 1 },		/* ⛈ as ⚡ */
	{ 0x2728, 0x2728, 0x2605, 1, 1 },		/* ✨ as ★ */
	{ 0x3008, 0x300b, '<', 2, 2 },			/* 〈《 as < */
	{ 0x300e, 0x300f, 0x300c, 2, 1 },		/* 『 as 「 */
	{ 0x3010, 0x3011, '[', 2, 2 },			/* 【 as [ */
	{ 0x3014, 0x3017, '[', 2, 2 },			/* 〔〖 as [ */
	{ 0xff01, 0xff5e, '!', 94, 1 },			/* wide ASCII */
	{ 0x1d400, 0x1d6a3, 'A', 52, 1 },		/* bold, italic and other styles */
	{ 0x1d7ce, 0x1d7ff, '0', 10, 1 },		/* digits in those styles */
	{ 0x1f1e6, 0x1f1ff, 'A', 26, 1 },		/* a flag's two letters */
	{ 0x1f311, 0x1f312, 0x25cf, 1, 1 },		/* 🌑🌒 as ● */
	{ 0x1f313, 0x1f313, 0x25d0, 1, 1 },		/* 🌓 as ◐ */
	{ 0x1f314, 0x1f316, 0x25cb, 1, 1 },		/* 🌔🌕🌖 as ○ */
	{ 0x1f317, 0x1f317, 0x25d1, 1, 1 },		/* 🌗 as ◑ */
	{ 0x1f318, 0x1f318, 0x25cf, 1, 1 },		/* 🌘 as ● */
	{ 0x1f31e, 0x1f31e, 0x2600, 1, 1 },		/* 🌞 as ☀ */
	{ 0x1f31f, 0x1f31f, 0x2605, 1, 1 },		/* 🌟 as ★ */
	{ 0x1f324, 0x1f325, 0x26c5, 1, 1 },		/* 🌤🌥 as ⛅ */
	{ 0x1f326, 0x1f327, 0x1f4a7, 1, 1 },		/* 🌦🌧 as 💧 */
	{ 0x1f328, 0x1f328, 0x2744, 1, 1 },		/* 🌨 as ❄ */
	{ 0x1f329, 0x1f329, 0x26a1, 1, 1 },		/* 🌩 as ⚡ */
	{ 0x1f32b, 0x1f32b, 0x2261, 1, 1 },		/* 🌫 as ≡ */
	{ 0x1f32c, 0x1f32c, 0x2248, 1, 1 },		/* 🌬 as ≈ */
	{ 0x1f3b5, 0x1f3b6, 0x266b, 1, 1 },		/* 🎵🎶 as ♫ */
	{ 0x1f508, 0x1f509, 0x1f50a, 1, 1 },		/* 🔈🔉 as 🔊 */
	{ 0x1f50c, 0x1f50c, 0x26a1, 1, 1 },		/* 🔌 as ⚡ */
};

static int form_cmp(const void *key, const void *entry)
{
	const struct form *form = entry;
	u32 ch = *(const u32 *)key;

	return (ch > form->last) - (ch < form->first);
}

/* Returns @ch itself if it has no plainer form. */
u32 textlcd_plain_form(u32 ch)
{
	const struct form *form = bsearch(&ch, forms, ARRAY_SIZE(forms), sizeof(*form), form_cmp);
	unsigned int place;

	if (!form)
		return ch;

	/* A whole alphabet has its small letters right after its capitals. */
	place = (ch - form->first) % form->period;
	if (form->period == 2 * LETTERS && place >= LETTERS)
		return 'a' + place - LETTERS;

	return form->plain + place * form->step;
}
