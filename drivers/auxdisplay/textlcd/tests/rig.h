/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A display with no chip: its screens, its writers and its frames, with the rules
 * that must hold between them. The KUnit suites and the fuzzer share it.
 */
#ifndef TEXTLCD_RIG_H
#define TEXTLCD_RIG_H

#include <linux/types.h>

#include "../text/encoding.h"
#include "../text/frame.h"
#include "../text/page.h"
#include "../text/parser.h"
#include "../text/row.h"
#include "../text/screen.h"

#define RIG_WRITERS	3

enum rig_panel {
	RIG_8X3,	/* small, so that tests are short */
	RIG_20X4,
	RIG_16X1,	/* one-line mode, so it has the tall font */
	RIG_40X4,	/* the most cells */
	RIG_16X2_BARE,	/* five lines of memory, six slots and no features */
	RIG_16X2,
	RIG_16X2_NO_SLOTS,
	RIG_1X1,
	RIG_PANELS
};

/**
 * struct rig - the display; it must be all zeroes before the first rig_init()
 * @screen: its shared screen
 * @pages: its pages
 * @rows: its row files
 * @writers: its open files
 * @tails: the last four bytes from each writer, in which the rig finds page escapes by itself
 * @opened: when each writer opened its page, as a value of @clock; or 0
 * @clock: counts the pages opened
 * @drawn: the value from @opened of the screen that was drawn last
 * @seen: the snapshot that was drawn last
 * @glass: the frame that was drawn last
 * @bridge: the frame before @glass, if @bridged
 * @bridged: the last drawing needed two frames
 * @next: work space
 * @wishes: work space for a frame
 * @whole: work space for a writer
 * @copies: work space for the rules
 * @spare: work space for the tests
 * @text: work space
 */
struct rig {
	struct textlcd_screen screen;
	struct textlcd_pages pages;
	struct textlcd_row rows[TEXTLCD_MAX_LINES];
	struct textlcd_writer writers[RIG_WRITERS];
	u32 tails[RIG_WRITERS];
	unsigned int opened[RIG_WRITERS];
	unsigned int clock;
	unsigned int drawn;
	struct textlcd_screen seen;
	struct textlcd_frame glass;
	struct textlcd_frame bridge;
	bool bridged;
	struct textlcd_frame next;
	struct textlcd_wishes wishes;
	struct textlcd_writer whole;
	struct textlcd_screen copies[4];
	struct textlcd_screen spare[2];
	char text[TEXTLCD_MAX_CELLS * TEXTLCD_UTF8_MAX + TEXTLCD_MAX_LINES];
};

void rig_init(struct rig *rig, enum rig_panel panel, enum textlcd_encoding encoding,
	      enum textlcd_rom rom);
void rig_init_any(struct rig *rig, u8 panel, u8 settings);
void rig_free(struct rig *rig);
void rig_close(struct rig *rig, unsigned int writer);
int rig_front_writer(const struct rig *rig);

/* Returns NULL, or why the text is refused. */
const char *rig_store(struct rig *rig, unsigned int line, enum textlcd_place part, const u8 *bytes,
		      size_t len);

/* Each of these returns the rule that was broken, or NULL. */
const char *rig_write(struct rig *rig, unsigned int writer, const u8 *text, size_t len);
const char *rig_draw(struct rig *rig);
const char *rig_check_cutting(struct rig *rig, const u8 *text, size_t len, u32 cuts);
const char *rig_check_reset(struct rig *rig);
const char *rig_play(struct rig *rig, const u8 *script, size_t len);
const char *rig_check_values(const u8 *text, size_t len, u8 size);

/* In a script, this byte and the next stand for what happens between writes. */
#define RIG_EVENT	0xf8

#endif /* TEXTLCD_RIG_H */
