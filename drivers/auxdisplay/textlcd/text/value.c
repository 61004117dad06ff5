// SPDX-License-Identifier: GPL-2.0-only
/*
 * The values of settings, as users write and read them.
 */

#include <linux/bitmap.h>
#include <linux/bitops.h>
#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "export.h"
#include "value.h"

static int parse_number(const char *text, unsigned int limit, unsigned long *value)
{
	unsigned int number;

	if (kstrtouint(text, 10, &number) || number > limit)
		return -EINVAL;
	*value = number;

	return 0;
}

static int parse_choice(const struct textlcd_range *range, const char *text, unsigned long *value)
{
	size_t len = strlen(text);
	unsigned int i;

	if (len && text[len - 1] == '\n')
		len--;

	for (i = 0; i < range->limit; i++) {
		const char *name = range->choices[i];

		if (strlen(name) == len && !strncasecmp(name, text, len)) {
			*value = i;
			return 0;
		}
	}

	return -EINVAL;
}

/* kstrtobool() reads one letter or digit alone, so it would take "never" and "10". */
static int parse_flag(const char *text, unsigned long *value)
{
	static const char *const words[] = {
		"n", "y", "no", "yes", "off", "on", "f", "t", "false", "true",
	};
	static const struct textlcd_range range = { TEXTLCD_CHOICE, ARRAY_SIZE(words), words };

	if (parse_choice(&range, text, value))
		return parse_number(text, 1, value);
	*value %= 2;

	return 0;
}

/* A list replaces the value, unless a sign says to add or remove its items. */
static int parse_list(const struct textlcd_range *range, const char *text, unsigned long *value)
{
	bool add = *text == '+', remove = *text == '-';
	DECLARE_BITMAP(items, TEXTLCD_MAX_LIST);
	unsigned int item;

	if (add || remove)
		text++;

	/* bitmap_parselist() would stop at a newline and ignore the rest. */
	if (*skip_spaces(strchrnul(text, '\n')) || bitmap_parselist(text, items, range->limit))
		return -EINVAL;

	for (item = 0; range->group && item < range->limit; item++)
		if (test_bit(item, items))
			bitmap_set(items, item - item % range->group, range->group);

	for (item = 0; item < range->limit; item++) {
		if (test_bit(item, items))
			__assign_bit(item, value, !remove);
		else if (!add && !remove)
			__clear_bit(item, value);
	}

	return 0;
}

/* Six hex digits, with or without the # that a colour picker puts before them */
static int parse_color(const char *text, unsigned long *value)
{
	text += *text == '#';
	if (strspn(text, "0123456789abcdefABCDEF") != strlen("rrggbb"))
		return -EINVAL;

	return kstrtoul(text, 16, value) ? -EINVAL : 0;
}

/* @value holds the setting as it is. Returns 0, or -EINVAL and leaves @value alone. */
int textlcd_value_parse(const struct textlcd_range *range, const char *text, unsigned long *value)
{
	switch (range->kind) {
	case TEXTLCD_FLAG:
		return parse_flag(text, value);
	case TEXTLCD_CHOICE:
		return parse_choice(range, text, value);
	case TEXTLCD_LIST:
		return parse_list(range, text, value);
	case TEXTLCD_COLOR:
		return parse_color(text, value);
	default:
		return parse_number(text, range->limit, value);
	}
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_value_parse);

/* Writes one line, and returns its length. */
size_t textlcd_value_format(const struct textlcd_range *range, const unsigned long *value,
			    char *text, size_t size)
{
	switch (range->kind) {
	case TEXTLCD_CHOICE:
		return scnprintf(text, size, "%s\n", range->choices[*value]);
	case TEXTLCD_LIST:
		return scnprintf(text, size, "%*pbl\n", range->limit, value);
	case TEXTLCD_COLOR:
		return scnprintf(text, size, "%06lx\n", *value);
	default:
		return scnprintf(text, size, "%lu\n", *value);
	}
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_value_format);

/* Writes the words that follow "must be" in a message. */
void textlcd_range_describe(const struct textlcd_range *range, char *text, size_t size)
{
	size_t i, len = 0;

	switch (range->kind) {
	case TEXTLCD_FLAG:
		scnprintf(text, size, "0 or 1");
		break;
	case TEXTLCD_NUMBER:
		scnprintf(text, size, "from 0 to %u", range->limit);
		break;
	case TEXTLCD_CHOICE:
		for (i = 0; i < range->limit; i++)
			len += scnprintf(text + len, size - len, "%s%s", i ? ", " : "one of ",
					 range->choices[i]);
		break;
	case TEXTLCD_LIST:
		scnprintf(text, size, "a list of numbers from 0 to %u", range->limit - 1);
		break;
	case TEXTLCD_COLOR:
		scnprintf(text, size, "six hex digits, as in ff8000");
		break;
	}
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_range_describe);
