// SPDX-License-Identifier: GPL-2.0-only
/* A plan's size: by a module's name where there is one, and else by parameters. */

#include <string.h>

#include "setup.h"

#define CELLS_PER_CHIP	80

/* The overlays' default is 16x2. */
static struct size size_of(const struct module *module)
{
	if (!module)
		return (struct size){ 16, 2, false };
	return (struct size){ module->columns, module->rows,
			      strstr(module->properties, "split-row") };
}

struct size plan_size(const struct plan *plan)
{
	struct size size = size_of(plan_module(plan));

	size.columns = plan_number(plan, "display_width", size.columns);
	size.rows = plan_number(plan, "display_height", size.rows);
	size.split |= !!plan_get(plan, "split_row");
	return size;
}

/* Names such as pcf8574-lcd1602 and pcf8574-lcd2004 differ only in their size. */
static const struct module *sibling(const struct module *module, struct size size)
{
	const char *mark = strstr(module->name, "-lcd");
	const struct module *other;

	if (!mark)
		return NULL;
	other = module_find(phrase("%.*s-lcd%02d%02d", (int)(mark - module->name), module->name,
				   size.columns, size.rows));
	return other && size_of(other).split == size.split ? other : NULL;
}

void plan_set_size(struct plan *plan, struct size size)
{
	const struct module *module = plan_module(plan);
	struct size given;

	if (module && plan_get(plan, "module")) {
		const struct module *exact = sibling(module, size);
		const struct module *plain = sibling(module, size_of(NULL));

		/* No parameter undoes a module's split row, so other sizes start from 16x2. */
		if (exact || plain)
			module = exact ? exact : plain;
		plan_set(plan, "module", module->name);
	}

	given = size_of(module);
	plan_set(plan, "display_width", NULL);
	plan_set(plan, "display_height", NULL);
	plan_set_number(plan, "display_width", size.columns, given.columns);
	plan_set_number(plan, "display_height", size.rows, given.rows);
	plan_set(plan, "split_row", size.split && !given.split ? "" : NULL);

	if (size.columns * size.rows <= CELLS_PER_CHIP) {
		plan_set(plan, "dual_enable", NULL);
		plan_set(plan, "pin_en2", NULL);
	} else if (plan_is_pcf8574(plan)) {
		plan_set(plan, "dual_enable", "");
	} else if (plan_is(plan, "gpio") && !plan_get(plan, "pin_en2")) {
		plan_add_pin(plan, "pin_en2");
	}
}
