/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LCDD_TEXT_H
#define TEXTLCD_LCDD_TEXT_H

#include <stdio.h>
#include <wchar.h>

int text_init(void);
void text_exit(void);
size_t text_decode(const char *bytes, size_t length, wchar_t *text);
void text_encode(wchar_t character, FILE *stream);

#endif /* TEXTLCD_LCDD_TEXT_H */
