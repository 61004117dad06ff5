/* SPDX-License-Identifier: GPL-2.0-only */
/* From UTF-8 to characters, to the cells of a display, and back. Results are from malloc(). */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include <wchar.h>

#include "text/charset.h"
#include "util.h"

/* The most that is read of a text or a settings file */
#define INPUT_SIZE	65536

#define NOT_UTF8	"is not UTF-8; save it as UTF-8"

/* The second cell of a character that takes two. It is a space of no width. */
#define SECOND_HALF	0x200b

wchar_t *text_decode(const char *bytes, size_t size);
size_t text_whole_length(const char *bytes, size_t size);
char *text_encode(const wchar_t *text, size_t length);
void text_plain_spaces(wchar_t *text);
void text_clean(wchar_t *text);
char *text_plain(const char *bytes);
wchar_t *copy_cells(const wchar_t *cells);
wchar_t *text_cells(const wchar_t *text, enum textlcd_rom rom);
wchar_t *text_cells_of(const char *bytes, enum textlcd_rom rom);

#endif
