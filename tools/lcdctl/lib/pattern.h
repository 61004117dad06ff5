/* SPDX-License-Identifier: GPL-2.0-only */
/* Patterns for a person to compare with the glass. The strings are from malloc(). */
#ifndef LCDCTL_PATTERN_H
#define LCDCTL_PATTERN_H

#include "display.h"

#define CLEAR_AND_LIGHT	"\f\033[LD" LIGHT_ON
#define ROM_CODE	"\033[LX%02x;"

/* Each known ROM has other characters at these four codes. */
#define ROM_TELLTALES	"\033[LXb2;\033[LXb6;\033[LXe0;\033[LXe2;"

char *rom_telltales(enum textlcd_rom rom);
char *ruler_text(const struct display *lcd);
char *ruler_escapes(const struct display *lcd);

#endif
