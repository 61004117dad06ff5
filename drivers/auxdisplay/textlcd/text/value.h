/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The values of settings, as users write and read them.
 */
#ifndef TEXTLCD_VALUE_H
#define TEXTLCD_VALUE_H

#include <linux/types.h>

#define TEXTLCD_MAX_LIST	160

enum textlcd_kind {
	TEXTLCD_FLAG,
	TEXTLCD_NUMBER,
	TEXTLCD_CHOICE,
	TEXTLCD_LIST,
	TEXTLCD_COLOR,
};

/**
 * struct textlcd_range - the values that a setting can have
 * @kind: a list is stored as a bitmap, and every other kind as one unsigned long
 * @limit: the greatest number, or how many choices or list items there are
 * @choices: the names of the choices
 * @group: the items of a list can only be set in groups of this many, or 0
 */
struct textlcd_range {
	enum textlcd_kind kind;
	unsigned int limit;
	const char *const *choices;
	unsigned int group;
};

bool textlcd_name_matches(const char *pattern, const char *name);
const struct textlcd_range *textlcd_find_range(const char *name);

int textlcd_value_parse(const struct textlcd_range *range, const char *text, unsigned long *value);
size_t textlcd_value_format(const struct textlcd_range *range, const unsigned long *value,
			    char *text, size_t size);
void textlcd_range_describe(const struct textlcd_range *range, char *text, size_t size);

#endif /* TEXTLCD_VALUE_H */
