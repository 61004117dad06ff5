// SPDX-License-Identifier: GPL-2.0-only
/* Any config.txt gives lines that lie in order in its text, and plans that can be read back. */

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "lib/pins.h"

static void check_plan(const struct plan *plan, struct pins *pins)
{
	char *text = plan_text(plan), *clashes = pins_clashes(pins, plan);
	static struct plan again;

	assert(!strpbrk(text, "\r\n") && !strpbrk(clashes, "\033\f\r"));
	plan_parse(&again, text);
	assert(!strcmp(again.overlay, plan->overlay) && again.count <= plan->count);

	/* However full it is, it takes a correction. */
	plan_set(&again, "contrast", "7");
	assert(!parameter_find(again.overlay, "contrast") ||
	       plan_number(&again, "contrast", 0) == 7);

	pins_release(pins, plan);
	pins_from_plan(pins, plan, text);
	free(clashes);
	free(text);
}

int fuzz_one(const char *bytes, size_t size)
{
	char *text = memcpy(zeroes(size + 1), bytes, size);
	struct config config = { { { copy_string("config.txt"), text } }, .file_count = 1 };
	static struct plan plan;
	struct pins pins = { };
	size_t end = 0;

	config_parse(&config);
	pins_from_config(&pins, &config);
	for (int i = 0; i < config.count; i++) {
		const struct config_line *line = &config.lines[i];

		assert(end <= line->start && line->start < line->stop && line->stop <= line->end);
		assert(line->start + strcspn(text + line->start, "\r\n") == line->stop);
		assert(line->end <= size && line->scope < i);
		assert(line->scope < 0 || line_is(&config.lines[line->scope], "dtoverlay"));
		end = line->end;
		if (plan_of_line(&plan, &config, i))
			check_plan(&plan, &pins);
	}
	pins_free(&pins);
	config_free(&config);
	return 0;
}
