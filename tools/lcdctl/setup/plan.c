// SPDX-License-Identifier: GPL-2.0-only
/*
 * What setup knows of a display is an overlay and its parameters, also on a
 * system with no overlays. So a line that a person wrote keeps all that it had.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

const char *const live_parameters[] = { "rom", "contrast", NULL };

static const char *const place_parameters[] = { "module", "addr", "bus", "i2c-path", NULL };

static bool is_among(const char *name, const char *const *list)
{
	while (*list && strcmp(*list, name))
		list++;
	return *list;
}

static int find(const struct plan *plan, const char *name)
{
	for (int i = 0; i < plan->count; i++)
		if (!strcmp(plan->parameters[i].name, name))
			return i;
	return -1;
}

/* NULL if it is not there. */
const char *plan_get(const struct plan *plan, const char *name)
{
	int index = find(plan, name);

	return index < 0 ? NULL : plan->parameters[index].value;
}

int plan_number(const struct plan *plan, const char *name, int otherwise)
{
	const char *value = plan_get(plan, name);

	return value ? strtol(value, NULL, 0) : otherwise;
}

/* NULL removes it. A later parameter wins, so a new value goes last, but a module goes first. */
void plan_set(struct plan *plan, const char *name, const char *value)
{
	struct parameter *list = plan->parameters;
	int index = find(plan, name);

	if (index >= 0 && value && !strcmp(list[index].value, value))
		return;
	if (index >= 0)
		memmove(list + index, list + index + 1, (--plan->count - index) * sizeof(*list));
	if (!value)
		return;

	if (plan->count == MAX_PARAMETERS)
		errx(EXIT_FAILURE, "%s has more than %d parameters", plan->overlay, MAX_PARAMETERS);
	index = strcmp(name, "module") ? plan->count : 0;
	memmove(list + index + 1, list + index, (plan->count++ - index) * sizeof(*list));
	list[index] = (struct parameter){ name, value };
}

/* Leaves it out if the value is the one that applies @otherwise. */
void plan_set_number(struct plan *plan, const char *name, int value, int otherwise)
{
	if (plan_number(plan, name, otherwise) != value)
		plan_set(plan, name, value == otherwise ? NULL : format("%d", value));
}

void plan_for_module(struct plan *plan, const struct module *module)
{
	bool backpack = module->address && strcmp(module->bus, "i2c");

	*plan = (struct plan){ };
	plan->overlay = format("textlcd-%s", backpack ? "backpack" : module->bus);
	plan_set(plan, "module", module->name);
}

/* Adds a list such as "a=1,b". The first word is the overlay's name, if the plan has none yet. */
void plan_parse(struct plan *plan, const char *words)
{
	char *rest = format("%s", words);

	if (!plan->overlay)
		plan->overlay = strsep(&rest, ",:");
	while (rest) {
		char *value = strsep(&rest, ",");
		const char *name = strsep(&value, "=");

		if (*name)
			plan_set(plan, name, value ? value : "");
	}
}

char *plan_word(const struct plan *plan, int index)
{
	const struct parameter *parameter = &plan->parameters[index];

	return format("%s%s%s", parameter->name, *parameter->value ? "=" : "", parameter->value);
}

char *plan_text(const struct plan *plan)
{
	char *text = format("%s", plan->overlay);

	for (int i = 0; i < plan->count; i++)
		text = format("%s,%s", text, plan_word(plan, i));
	return text;
}

/* @overlay is the part after "textlcd-". */
bool plan_is(const struct plan *plan, const char *overlay)
{
	return !strcmp(plan->overlay + strlen("textlcd-"), overlay);
}

const struct module *plan_module(const struct plan *plan)
{
	const char *name = plan_get(plan, "module");

	return name ? module_find(name) : NULL;
}

const char *plan_chip(const struct plan *plan)
{
	if (plan_get(plan, "chip"))
		return plan_get(plan, "chip");
	if (plan_module(plan))
		return plan_module(plan)->chip;
	return plan_is(plan, "i2c") || plan_is(plan, "spi") ? "rw1063" : "hd44780u";
}

bool plan_is_pcf8574(const struct plan *plan)
{
	const struct module *module = plan_module(plan);

	if (plan_get(plan, "expander"))
		return !strcmp(plan_get(plan, "expander"), "pcf8574");
	if (module && module->address)
		return !strcmp(module->bus, "pcf8574");
	return plan_is(plan, "backpack");
}

/* Whether they differ only in what can be changed on a running display. */
bool plan_same_hardware(const struct plan *a, const struct plan *b)
{
	struct plan first = *a, second = *b;

	for (const char *const *name = live_parameters; *name; name++) {
		plan_set(&first, *name, NULL);
		plan_set(&second, *name, NULL);
	}
	return !strcmp(plan_text(&first), plan_text(&second));
}

/* new_device takes a name and an address, and no properties. */
bool plan_fits_new_device(const struct plan *plan)
{
	for (int i = 0; i < plan->count; i++)
		if (!is_among(plan->parameters[i].name, place_parameters) &&
		    !is_among(plan->parameters[i].name, live_parameters))
			return false;
	return plan_is_i2c(plan) && plan_module(plan);
}
