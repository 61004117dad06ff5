// SPDX-License-Identifier: GPL-2.0-only
/* Any settings file gives screens that can be drawn, and mistakes that name one of its lines. */

#include <assert.h>
#include <string.h>

#include "lib/screens.h"

int fuzz_one(const char *bytes, size_t size)
{
	static const struct display lcd = { .name = "lcd0", .columns = 16, .rows = 2 };
	struct settings settings = { .path = "" };
	static struct screens screens;

	settings_parse(&settings, bytes, size);
	screens_read(&screens, &settings, &lcd);

	for (size_t i = 0; i < settings.count; i++)
		assert(!strpbrk(settings.all[i].value, "\033\f\r\n"));
	for (size_t i = 0; i < settings.mistake_count; i++)
		assert((size_t)settings.mistakes[i].line <= size &&
		       !strpbrk(settings.mistakes[i].text, "\033\f\r\n"));
	assert(screens.count <= 1 + MAX_SCREENS);
	assert(screens.all[0].rows[0] && screens.all[0].rows[1]);

	screens_free(&screens);
	settings_free(&settings);
	return 0;
}
