/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Version 0.5 of the interface between LCDproc's LCDd and a driver. Debian has
 * no headers for it.
 */
#ifndef TEXTLCD_LCDD_H
#define TEXTLCD_LCDD_H

/* Its members differ between builds of LCDd that have the same version, so never look inside. */
struct driver;

#define REPORT_ERROR	1
#define REPORT_WARNING	2

#define CURSOR_OFF	0
#define CURSOR_BLOCK	4
#define CURSOR_LINE	5

#define NUM_COLON	10

#pragma GCC visibility push(default)

/* LCDd has these. */
const char *config_get_string(const char *section, const char *key, int skip, const char *unset);
void report(int level, const char *format, ...);

/* LCDd looks for these. Columns and rows count from 1, and can lie off the glass. */
extern const char *api_version, *symbol_prefix;
extern int stay_in_foreground, supports_multiple;

int textlcd_init(struct driver *driver);
void textlcd_close(struct driver *driver);
const char *textlcd_get_info(struct driver *driver);
int textlcd_width(struct driver *driver);
int textlcd_height(struct driver *driver);
int textlcd_cellwidth(struct driver *driver);
int textlcd_cellheight(struct driver *driver);
void textlcd_clear(struct driver *driver);
void textlcd_flush(struct driver *driver);
void textlcd_cursor(struct driver *driver, int x, int y, int type);
void textlcd_backlight(struct driver *driver, int on);
const char *textlcd_get_key(struct driver *driver);

void textlcd_string(struct driver *driver, int x, int y, const char *bytes);
void textlcd_chr(struct driver *driver, int x, int y, char byte);
void textlcd_hbar(struct driver *driver, int x, int y, int cells, int per_mille, int options);
void textlcd_vbar(struct driver *driver, int x, int y, int cells, int per_mille, int options);
void textlcd_num(struct driver *driver, int x, int digit);
int textlcd_icon(struct driver *driver, int x, int y, int icon);

#pragma GCC visibility pop

#endif /* TEXTLCD_LCDD_H */
