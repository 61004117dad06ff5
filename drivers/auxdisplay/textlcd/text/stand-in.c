// SPDX-License-Identifier: GPL-2.0-only
/*
 * Stand-ins: what shows for a character that is not in the ROM and has no glyph
 * slot, and how much the reader loses by it.
 */

#include <linux/build_bug.h>
#include <linux/kernel.h>
#include <linux/math.h>
#include <linux/minmax.h>
#include <linux/types.h>

#include "charset.h"
#include "export.h"

/* From the least harm to the most */
enum loss {
	LOSS_SAME = 1,		/* ι as i */
	LOSS_CASE,		/* н as Н */
	LOSS_SHAPE,		/* з as 3 */
	LOSS_ACCENT,		/* é as e */
	LOSS_SIGN,		/* ┌ as + */
	LOSS_ROUGH,		/* и as u, as in handwriting */
	LOSS_TRANSLITERATED,	/* ж as z */
	LOSS_UNKNOWN,		/* as ? */
};

/* A loss is its kind times this, plus the letter's rank among those of that kind. */
#define RANKS	256

/* The blocks of bars: ▁ to ▇ grow upward, then comes █, and ▉ to ▏ shrink to the left. */
#define FIRST_BLOCK	0x2581
#define FULL_BLOCK	0x2588
#define LAST_BLOCK	0x258f

/* A cell is 8 dots high and 5 wide, so a block fills a number of these parts. */
#define PARTS		40
#define PARTS_PER_ROW	5
#define PARTS_PER_COLUMN 8

/*
 * The small Cyrillic and Greek letters that can need a stand-in, roughly from
 * rare to common. The order is their rank: a common letter is missed more. Some
 * have a @shape that reads as the letter, which is used if the ROM has it.
 */
static const struct letter {
	u16 ch;
	u16 shape;
	u8 loss;
} letters[] = {
	{ 0x044a, 'b', LOSS_ROUGH },		/* ъ */
	{ 0x0444, 0x03c6, LOSS_SHAPE },		/* ф as φ */
	{ 0x044d },				/* э */
	{ 0x0449 },				/* щ */
	{ 0x0446 },				/* ц */
	{ 0x044e },				/* ю */
	{ 0x0454, 0x03b5, LOSS_SHAPE },		/* є as ε */
	{ 0x0454, 'e', LOSS_ROUGH },		/* є */
	{ 0x0448, 'w', LOSS_ROUGH },		/* ш */
	{ 0x0436 },				/* ж */
	{ 0x0447, '4', LOSS_ROUGH },		/* ч */
	{ 0x0431, '6', LOSS_SHAPE },		/* б */
	{ 0x0437, '3', LOSS_SHAPE },		/* з */
	{ 0x044c, 'b', LOSS_SHAPE },		/* ь */
	{ 0x0433, 'r', LOSS_ROUGH },		/* г */
	{ 0x044b },				/* ы */
	{ 0x044f },				/* я */
	{ 0x043f, 0x03c0, LOSS_SHAPE },		/* п as π */
	{ 0x043f, 'n', LOSS_ROUGH },		/* п */
	{ 0x0439 },				/* й */
	{ 0x0434 },				/* д */
	{ 0x043c },				/* м */
	{ 0x043a },				/* к */
	{ 0x043b },				/* л */
	{ 0x0432 },				/* в */
	{ 0x0442 },				/* т */
	{ 0x043d },				/* н */
	{ 0x0438, 'u', LOSS_ROUGH },		/* и */
	{ 0x0443 },				/* у */
	{ 0x0456 },				/* і */
	{ 0x0435 },				/* е */
	{ 0x03c8 },				/* ψ */
	{ 0x03be },				/* ξ */
	{ 0x03b6 },				/* ζ */
	{ 0x03b2 },				/* β */
	{ 0x03c6 },				/* φ */
	{ 0x03c7, 'x', LOSS_SAME },		/* χ */
	{ 0x03b8 },				/* θ */
	{ 0x03b4 },				/* δ */
	{ 0x03b3, 'y', LOSS_ROUGH },		/* γ */
	{ 0x03c9, 'w', LOSS_ROUGH },		/* ω */
	{ 0x03bb },				/* λ */
	{ 0x03bc },				/* μ */
	{ 0x03c2, 'c', LOSS_SHAPE },		/* ς */
	{ 0x03c0, 'n', LOSS_ROUGH },		/* π */
	{ 0x03ba, 'k', LOSS_SAME },		/* κ */
	{ 0x03c5, 'u', LOSS_SAME },		/* υ */
	{ 0x03c1, 'p', LOSS_SAME },		/* ρ */
	{ 0x03c3 },				/* σ */
	{ 0x03b7, 'n', LOSS_SAME },		/* η */
	{ 0x03b5 },				/* ε */
	{ 0x03c4 },				/* τ */
	{ 0x03b9, 'i', LOSS_SAME },		/* ι */
	{ 0x03bf },				/* ο */
	{ 0x03b1, 'a', LOSS_SAME },		/* α */
};

/* Cyrillic and Greek letters with an accent, and the same without it */
static const struct accented {
	u16 ch;
	u16 base;
} accented[] = {
	{ 0x0386, 0x0391 }, { 0x0388, 0x0395 }, { 0x0389, 0x0397 }, /* ΆΈΉ */
	{ 0x038a, 0x0399 }, { 0x038c, 0x039f }, { 0x038e, 0x03a5 }, /* ΊΌΎ */
	{ 0x038f, 0x03a9 }, { 0x0390, 0x03b9 }, { 0x03aa, 0x0399 }, /* ΏΐΪ */
	{ 0x03ab, 0x03a5 }, { 0x03ac, 0x03b1 }, { 0x03ad, 0x03b5 }, /* Ϋάέ */
	{ 0x03ae, 0x03b7 }, { 0x03af, 0x03b9 }, { 0x03b0, 0x03c5 }, /* ήίΰ */
	{ 0x03ca, 0x03b9 }, { 0x03cb, 0x03c5 }, { 0x03cc, 0x03bf }, /* ϊϋό */
	{ 0x03cd, 0x03c5 }, { 0x03ce, 0x03c9 }, { 0x0400, 0x0415 }, /* ύώЀ */
	{ 0x0401, 0x0415 }, { 0x0403, 0x0413 }, { 0x0407, 0x0406 }, /* ЁЃЇ */
	{ 0x040c, 0x041a }, { 0x040d, 0x0418 }, { 0x040e, 0x0423 }, /* ЌЍЎ */
	{ 0x0419, 0x0418 }, { 0x0439, 0x0438 }, { 0x0450, 0x0435 }, /* Ййѐ */
	{ 0x0451, 0x0435 }, { 0x0453, 0x0433 }, { 0x0457, 0x0456 }, /* ёѓї */
	{ 0x045c, 0x043a }, { 0x045d, 0x0438 }, { 0x045e, 0x0443 }, /* ќѝў */
	{ 0x0490, 0x0413 }, { 0x0491, 0x0433 }, /* Ґґ */
};

static bool is_cyrillic_or_greek(u32 ch)
{
	return ch >= 0x0386 && ch <= 0x04ff;
}

static bool is_latin_letter(u32 ch)
{
	return (ch >= 0x00c0 && ch <= 0x02af && ch != 0x00d7 && ch != 0x00f7) ||
	       (ch >= 0x1e00 && ch <= 0x1eff);
}

static u32 to_small(u32 ch)
{
	if ((ch >= 0x0391 && ch <= 0x03ab) || (ch >= 0x0410 && ch <= 0x042f))
		return ch + 0x20;

	return ch >= 0x0400 && ch <= 0x040f ? ch + 0x50 : ch;
}

static u32 other_case(u32 ch)
{
	if ((ch >= 0x03b1 && ch <= 0x03cb) || (ch >= 0x0430 && ch <= 0x044f))
		return ch - 0x20;

	return ch >= 0x0450 && ch <= 0x045f ? ch - 0x50 : to_small(ch);
}

static u32 without_accent(u32 ch)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(accented); i++)
		if (accented[i].ch == ch)
			return accented[i].base;

	return ch;
}

/* Each letter has four ranks: small is above capital, and plain is above accented. */
static unsigned int rank(u32 ch)
{
	u32 base = without_accent(ch), small = to_small(base);
	unsigned int i;

	BUILD_BUG_ON(4 * (ARRAY_SIZE(letters) + 1) > RANKS);
	for (i = 0; i < ARRAY_SIZE(letters); i++)
		if (letters[i].ch == small)
			return 4 * (i + 1) + 2 * (base == ch) + (base == small);

	return 0;
}

/* Looks in the ROM for a shape that reads as @ch. Returns its loss. */
static enum loss find_shape(enum textlcd_rom rom, u32 ch, int *code)
{
	enum loss loss = LOSS_TRANSLITERATED;
	u32 small = to_small(ch);
	unsigned int i;

	*code = textlcd_rom_code(rom, other_case(ch));
	if (*code >= 0)
		loss = LOSS_CASE;

	for (i = 0; i < ARRAY_SIZE(letters); i++) {
		const struct letter *letter = &letters[i];
		int shape;

		if (letter->ch != small || !letter->shape || letter->loss >= loss)
			continue;
		shape = textlcd_rom_code(rom, letter->shape);
		if (shape >= 0) {
			*code = shape;
			loss = letter->loss;
		}
	}

	return loss;
}

static enum loss find_letter(enum textlcd_rom rom, u32 ch, int *code)
{
	enum loss loss = find_shape(rom, ch, code);
	u32 base = without_accent(ch);

	if (*code >= 0 || base == ch)
		return loss;

	*code = textlcd_rom_code(rom, base);
	if (*code >= 0)
		return LOSS_ACCENT;

	loss = find_shape(rom, base, code);

	return max_t(enum loss, loss, LOSS_ACCENT);
}

static u8 nearest_code(enum textlcd_rom rom, u32 ch)
{
	u8 ascii = textlcd_nearest_ascii(ch);

	if (textlcd_rom_code(rom, ascii) >= 0)
		return ascii;

	switch (ascii) {
	case '{':
		return '(';
	case '}':
		return ')';
	case '|':
		return '!';
	default:
		return '/';	/* for the backslash */
	}
}

static bool is_block(u32 ch)
{
	return ch >= FIRST_BLOCK && ch <= LAST_BLOCK;
}

static bool grows_upward(u32 block)
{
	return block <= FULL_BLOCK;
}

static int block_parts(u32 ch)
{
	static const u8 columns[] = { 4, 4, 3, 3, 2, 1, 1 };

	if (grows_upward(ch))
		return (ch - FIRST_BLOCK + 1) * PARTS_PER_ROW;

	return columns[ch - FULL_BLOCK - 1] * PARTS_PER_COLUMN;
}

/* The block that is furthest from any on show gets the next slot, which spaces them evenly. */
static unsigned int block_loss(int error)
{
	return (abs(error) > PARTS_PER_ROW ? LOSS_SIGN : LOSS_SHAPE) * RANKS + abs(error);
}

/* A blank or a full block, whichever is nearer. Where the ROM has no full one, '#' is last. */
static struct textlcd_stand_in block_stand_in(enum textlcd_rom rom, u32 ch)
{
	int parts = block_parts(ch), full = textlcd_rom_code(rom, FULL_BLOCK);

	if (parts < PARTS / 2)
		return (struct textlcd_stand_in) { ' ', block_loss(parts) };
	if (full < 0)
		return (struct textlcd_stand_in) { '#', block_loss(parts) };

	return (struct textlcd_stand_in) { full, block_loss(PARTS - parts) };
}

/* For a character that the ROM lacks. */
struct textlcd_stand_in textlcd_stand_in(enum textlcd_rom rom, u32 ch)
{
	enum loss loss = is_latin_letter(ch) ? LOSS_ACCENT : LOSS_SIGN;
	unsigned int place = 0;
	int code = -1;

	if (is_block(ch))
		return block_stand_in(rom, ch);

	if (is_cyrillic_or_greek(ch)) {
		loss = find_letter(rom, ch, &code);
		place = rank(ch);
	}
	if (code < 0) {
		code = nearest_code(rom, ch);
		if (code == '?')
			loss = LOSS_UNKNOWN;
	}

	return (struct textlcd_stand_in) { .code = code, .loss = loss * RANKS + place };
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_stand_in);

/*
 * A Cyrillic or Greek letter can borrow the glyph of its other case, or of the
 * same letter without the accent. A block can borrow one that grows the same way.
 * Returns the loss if @ch shows as @other, or TEXTLCD_MAX_LOSS if it cannot.
 */
unsigned int textlcd_borrowing_loss(u32 ch, u32 other)
{
	u32 small = to_small(other);

	if (is_block(ch) && is_block(other) &&
	    (other == FULL_BLOCK || grows_upward(ch) == grows_upward(other)))
		return block_loss(block_parts(ch) - block_parts(other));
	if (!is_cyrillic_or_greek(ch))
		return TEXTLCD_MAX_LOSS;
	if (to_small(ch) == small)
		return LOSS_CASE * RANKS + rank(ch);
	if (to_small(without_accent(ch)) == small)
		return LOSS_ACCENT * RANKS + rank(ch);

	return TEXTLCD_MAX_LOSS;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_borrowing_loss);
