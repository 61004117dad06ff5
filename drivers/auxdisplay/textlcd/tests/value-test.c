// SPDX-License-Identifier: GPL-2.0-only
/*
 * The values of settings.
 */

#include <kunit/test.h>
#include <linux/bitmap.h>
#include <linux/errno.h>

#include "../text/value.h"

static const char *const names[] = { "raw", "utf-8" };

static const struct textlcd_range flag = { TEXTLCD_FLAG };
static const struct textlcd_range number = { TEXTLCD_NUMBER, 31 };
static const struct textlcd_range choice = { TEXTLCD_CHOICE, ARRAY_SIZE(names), names };
static const struct textlcd_range color = { TEXTLCD_COLOR };
static const struct textlcd_range list = { TEXTLCD_LIST, TEXTLCD_MAX_LIST };
static const struct textlcd_range groups = { TEXTLCD_LIST, 40, NULL, 5 };

/* With no result, the text is refused. */
static const struct {
	const struct textlcd_range *range;
	const char *before;
	const char *text;
	const char *result;
} stores[] = {
	{ &flag, "0", "1\n", "1" }, { &flag, "0", "01", "1" }, { &flag, "0", "+1", "1" },
	{ &flag, "0", "Yes\n", "1" }, { &flag, "0", "on", "1" }, { &flag, "0", "true", "1" },
	{ &flag, "1", "00", "0" }, { &flag, "1", "n", "0" }, { &flag, "1", "OFF\n", "0" },
	{ &flag, "0", "10" }, { &flag, "1", "02" }, { &flag, "1", "0.5" }, { &flag, "1", "o" },
	{ &flag, "1", "" }, { &flag, "0", "-1" }, { &flag, "1", "never" },
	{ &flag, "0", "timeout" }, { &flag, "1", "NaN" },
	{ &number, "0", "031\n", "31" }, { &number, "0", "32" }, { &number, "0", "on" },
	{ &choice, "raw", "UTF-8\n", "utf-8" }, { &choice, "utf-8", "Raw", "raw" },
	{ &choice, "raw", "utf" }, { &choice, "raw", "utf-88" }, { &choice, "raw", "utf-8\n\n" },
	{ &choice, "raw", "\n" },
	{ &color, "000000", "#00FF8a\n", "00ff8a" }, { &color, "000000", "0x1234" },
	{ &color, "000000", "fff" }, { &color, "000000", "1234567" },
	{ &color, "000000", "123456x" },
	{ &list, "1,70", "2-3\n", "2-3" }, { &list, "1,70", "\n", "" },
	{ &list, "1,70", "+2,159\n", "1-2,70,159" }, { &list, "1,70", "-2,70", "1" },
	{ &list, "1", "+\n", "1" }, { &list, "1", "-", "1" },
	{ &list, "1", "+2,160" }, { &list, "1", "-1,x" }, { &list, "1", "+-1" },
	{ &list, "1", "2,-1" }, { &list, "1", "+2\n+3" },
	{ &groups, "0", "+12", "0-4,10-14" }, { &groups, "0-14", "-7", "0-4,10-14" },
};

static void stores_test(struct kunit *test)
{
	char shown[32];
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(stores); i++) {
		const struct textlcd_range *range = stores[i].range;
		DECLARE_BITMAP(value, TEXTLCD_MAX_LIST) = { };
		size_t len;

		KUNIT_ASSERT_EQ(test, textlcd_value_parse(range, stores[i].before, value), 0);
		KUNIT_EXPECT_EQ_MSG(test, textlcd_value_parse(range, stores[i].text, value),
				    stores[i].result ? 0 : -EINVAL, "%s", stores[i].text);
		len = textlcd_value_format(range, value, shown, sizeof(shown));
		shown[len - 1] = '\0';
		KUNIT_EXPECT_STREQ_MSG(test, shown, stores[i].result ?: stores[i].before, "%s",
				       stores[i].text);
	}
}

static struct kunit_case value_suite_cases[] = {
	KUNIT_CASE(stores_test),
	{ }
};

static struct kunit_suite value_suite = {
	.name = "textlcd-value",
	.test_cases = value_suite_cases,
};

kunit_test_suite(value_suite);
