/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TEXTLCD_LCDD_DRIVER_H
#define TEXTLCD_LCDD_DRIVER_H

#include <wchar.h>

#define CELL_WIDTH	5
#define CELL_HEIGHT	8

void frame_put(int x, int y, const wchar_t *text, size_t count);
void frame_define(int slot, const char *dots);

#endif /* TEXTLCD_LCDD_DRIVER_H */
