// SPDX-License-Identifier: GPL-2.0-only
/*
 * The values that the core's sysfs files take. lcdctl is built with this file too.
 */

#include <linux/kernel.h>

#include "row.h"
#include "value.h"

static const char *const align_names[] = {
	[TEXTLCD_LEFT] = "left",
	[TEXTLCD_MIDDLE] = "center",
	[TEXTLCD_RIGHT] = "right",
};

static const char *const encoding_names[] = {
	[TEXTLCD_ENCODING_RAW] = "raw",
	[TEXTLCD_ENCODING_UTF8] = "utf-8",
	[TEXTLCD_ENCODING_LATIN1] = "latin1",
};

static const struct {
	const char *name;
	struct textlcd_range range;
} ranges[] = {
	{ "backlight", { TEXTLCD_FLAG } },
	{ "backlight_color", { TEXTLCD_COLOR } },
	{ "backlight_timeout_s", { TEXTLCD_NUMBER, INT_MAX } },
	{ "blink", { TEXTLCD_FLAG } },
	{ "cursor", { TEXTLCD_FLAG } },
	{ "display", { TEXTLCD_FLAG } },
	{ "encoding", { TEXTLCD_CHOICE, ARRAY_SIZE(encoding_names), encoding_names } },
	{ "refresh_ms", { TEXTLCD_NUMBER, INT_MAX } },
	{ "row#_align", { TEXTLCD_CHOICE, ARRAY_SIZE(align_names), align_names } },
	{ "scroll", { TEXTLCD_FLAG } },
	{ "scroll_pause_ms", { TEXTLCD_NUMBER, INT_MAX } },
	{ "scroll_step_ms", { TEXTLCD_NUMBER, INT_MAX } },
	{ "wrap", { TEXTLCD_FLAG } },
};

/* In @pattern, # is the number of a line. */
bool textlcd_name_matches(const char *pattern, const char *name)
{
	for (; *pattern; pattern++, name++)
		if (*pattern == '#' ? *name < '0' || *name >= '0' + TEXTLCD_MAX_LINES :
				      *name != *pattern)
			return false;

	return !*name;
}

/* Returns NULL for a file that is not in the table. */
const struct textlcd_range *textlcd_find_range(const char *name)
{
	size_t i;

	for (i = 0; i < ARRAY_SIZE(ranges); i++)
		if (textlcd_name_matches(ranges[i].name, name))
			return &ranges[i].range;

	return NULL;
}
