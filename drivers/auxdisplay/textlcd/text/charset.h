/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What is known about characters: the ROMs, the font and a little of Unicode.
 * All of it is pure functions over constant tables.
 */
#ifndef TEXTLCD_CHARSET_H
#define TEXTLCD_CHARSET_H

#include <linux/types.h>

#define TEXTLCD_REPLACEMENT	0xfffd

/* The combining marks that make カ into ガ, and ハ into パ */
#define TEXTLCD_VOICED		0x3099
#define TEXTLCD_SEMI_VOICED	0x309a

/* Each has an entry in the table in rom.c. */
enum textlcd_rom {
	TEXTLCD_ROM_ASCII,
	TEXTLCD_ROM_A00,
	TEXTLCD_ROM_A02,
	TEXTLCD_ROM_EUROPEAN,
	TEXTLCD_ROM_CYRILLIC,
	TEXTLCD_ROM_SITRONIX,
	TEXTLCD_ROMS
};

#define TEXTLCD_MAX_LOSS	0x7fff

/**
 * struct textlcd_stand_in - what shows for a character that has no glyph
 * @code: a code of the ROM
 * @loss: from 1 up; the higher, the worse the character is served by @code
 */
struct textlcd_stand_in {
	u8 code;
	u16 loss;
};

/* Plain characters are those that every ROM has, at their ASCII codes. */
static inline bool textlcd_is_plain(u32 ch)
{
	return ch >= ' ' && ch <= 'z' && ch != '\\';
}

static inline bool textlcd_is_voicing(u32 ch)
{
	return ch == TEXTLCD_VOICED || ch == TEXTLCD_SEMI_VOICED;
}

const char *textlcd_rom_name(enum textlcd_rom rom);
void textlcd_list_roms(const char *names[TEXTLCD_ROMS]);
bool textlcd_rom_has_kana(enum textlcd_rom rom);
int textlcd_rom_code(enum textlcd_rom rom, u32 ch);
u32 textlcd_rom_char(enum textlcd_rom rom, u8 code);

bool textlcd_font_glyph(u32 ch, u8 rows[8]);

struct textlcd_stand_in textlcd_stand_in(enum textlcd_rom rom, u32 ch);
unsigned int textlcd_borrowing_loss(u32 ch, u32 other);

u32 textlcd_katakana(u32 ch);
u32 textlcd_kana_join(u32 letter, u32 mark);
bool textlcd_kana_split(u32 ch, u32 *letter, u32 *mark);

u8 textlcd_nearest_ascii(u32 ch);
u32 textlcd_plain_form(u32 ch);
u32 textlcd_lookalike(u32 ch);
u32 textlcd_compose(u32 base, u32 mark);
bool textlcd_is_combining(u32 ch);
bool textlcd_is_invisible(u32 ch);
bool textlcd_is_joined(u32 previous, u32 ch);
u32 textlcd_cp1252(u8 byte);

#endif /* TEXTLCD_CHARSET_H */
