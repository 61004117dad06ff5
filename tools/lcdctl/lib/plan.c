// SPDX-License-Identifier: GPL-2.0-only
/*
 * What lcdctl knows of a display is an overlay and its parameters, also on a
 * system with no overlays. So a line that a person wrote keeps all that it had.
 */

#include <stdlib.h>
#include <string.h>

#include "plan.h"

#define PREFIX		"textlcd-"

/* Words that the overlay does not know leave room for all that it does. */
#define MAX_UNKNOWN	32

const struct parameter parameters[] = {
#include "parameters.h"
	{ }
};

/* Raspberry Pi's own overlays for an HD44780. Ours have their parameters and their defaults. */
static const struct {
	const char *name, *ours;
} stock_overlays[] = {
	{ "hd44780-lcd", PREFIX "gpio" },
	{ "hd44780-i2c-lcd", PREFIX "backpack" },
};

static bool same_name(const char *a, const char *b, const char *ends)
{
	size_t length = strcspn(a, ends);

	return length == strcspn(b, ends) && !strncmp(a, b, length);
}

/* @word is a name, which a value may follow. With no @overlay, any of them counts. */
const struct parameter *parameter_find(const char *overlay, const char *word)
{
	for (const struct parameter *parameter = parameters; parameter->name; parameter++)
		if (*word == *parameter->name && same_name(parameter->name, word, "=") &&
		    (!overlay || !strcmp(parameter->overlay, overlay)))
			return parameter;
	return NULL;
}

static int find(const struct plan *plan, const char *word)
{
	for (int i = 0; i < plan->count; i++)
		if (same_name(plan->words[i], word, "="))
			return i;
	return -1;
}

/* NULL if it is not there, and empty for a flag */
const char *plan_get(const struct plan *plan, const char *name)
{
	int index = find(plan, name);
	const char *value = index < 0 ? NULL : strchrnul(plan->words[index], '=');

	return value ? value + !!*value : NULL;
}

bool plan_flag(const struct plan *plan, const char *name)
{
	const char *value = plan_get(plan, name);

	return value && !has_word("0 off no n false disabled", value);
}

int plan_number(const struct plan *plan, const char *name, int otherwise)
{
	const char *value = plan_get(plan, name);

	return value ? strtol(value, NULL, 0) : otherwise;
}

static void drop(struct plan *plan, int index)
{
	if (index >= 0)
		memmove(plan->words + index, plan->words + index + 1,
			(--plan->count - index) * WORD_SIZE);
}

/* A later parameter wins, so a new value goes last, but a module goes first. */
static void add(struct plan *plan, const char *word)
{
	int index = find(plan, word);

	if (index >= 0 && !strcmp(plan->words[index], word))
		return;
	drop(plan, index);
	if (plan->count >= (parameter_find(plan->overlay, word) ? MAX_WORDS : MAX_UNKNOWN))
		return;

	index = starts_with(word, "module=") ? 0 : plan->count;
	memmove(plan->words + index + 1, plan->words + index, (plan->count++ - index) * WORD_SIZE);
	snprintf(plan->words[index], WORD_SIZE, "%s", word);
}

/* NULL removes it. */
void plan_set(struct plan *plan, const char *name, const char *value)
{
	char word[WORD_SIZE];

	if (!value) {
		drop(plan, find(plan, name));
		return;
	}
	snprintf(word, sizeof(word), "%s%s%s", name, *value ? "=" : "", value);
	add(plan, word);
}

/* Leaves it out if the value is the one that applies @otherwise. */
void plan_set_number(struct plan *plan, const char *name, int value, int otherwise)
{
	char number[VALUE_SIZE];

	snprintf(number, sizeof(number), "%d", value);
	if (plan_number(plan, name, otherwise) != value)
		plan_set(plan, name, value == otherwise ? NULL : number);
}

/* A pin's number, or -1 if the plan does not use it */
int plan_pin(const struct plan *plan, const char *name)
{
	const struct parameter *pin = parameter_find(plan->overlay, name);
	bool awake;

	if (!pin || !*pin->property)
		return -1;

	/* A backpack's node has the same bits as its dormant fragment. */
	awake = !pin->fragment || plan_is(plan, "backpack");
	for (int i = 0; i < plan->count; i++) {
		const struct parameter *given = parameter_find(plan->overlay, plan->words[i]);

		if (!given || (!*given->property && !plan_flag(plan, given->name)))
			continue;
		if (!strcmp(given->removes, pin->property))
			return -1;
		awake |= given->fragment == pin->fragment;
	}
	return awake ? plan_number(plan, name, pin->usual) : -1;
}

void plan_for_module(struct plan *plan, const struct module *module)
{
	bool backpack = module->address && strcmp(module->bus, "i2c");

	plan->count = 0;
	snprintf(plan->overlay, WORD_SIZE, PREFIX "%s", backpack ? "backpack" : module->bus);
	plan_set(plan, "module", module->name);
}

static void add_list(struct plan *plan, const char *list, bool only_known)
{
	char *copy = copy_string(list), *rest = copy;

	while (rest) {
		const char *word = strsep(&rest, ",");

		if (*word && *word != '=' && (!only_known || parameter_find(plan->overlay, word)))
			add(plan, word);
	}
	free(copy);
}

/* @words is like "overlay,a=1,b", for any overlay. */
void plan_parse(struct plan *plan, const char *words)
{
	int length = strcspn(words, ",:");

	plan->count = 0;
	snprintf(plan->overlay, WORD_SIZE, "%.*s", length, words);
	add_list(plan, words + length + !!words[length], false);
}

static const char *in_place_of(const char *value)
{
	for (size_t i = 0; i < ARRAY_SIZE(stock_overlays); i++)
		if (same_name(stock_overlays[i].name, value, ",:"))
			return stock_overlays[i].ours;
	return NULL;
}

/* @value is that of a dtoverlay line. */
bool is_stock_overlay(const char *value)
{
	return in_place_of(value);
}

/*
 * Reads a dtoverlay line and the dtparam lines in its scope, which ends at the next overlay.
 * Returns whether it is a display's. One of Raspberry Pi's own becomes the like one of ours.
 */
bool plan_of_line(struct plan *plan, const struct config *config, int index)
{
	const struct config_line *line = &config->lines[index];
	bool is_display = starts_with(line->value, PREFIX) || in_place_of(line->value);

	if (strcmp(line->key, "dtoverlay"))
		return false;
	plan_parse(plan, line->value);
	if (in_place_of(line->value))
		snprintf(plan->overlay, WORD_SIZE, "%s", in_place_of(line->value));

	/* A name that the overlay does not have is the board's, as in dtparam=audio=on. */
	while (++line < config->lines + config->count && line->scope == index)
		if (line_is(line, "dtparam"))
			add_list(plan, line->value, is_display);
	return is_display;
}

/* From malloc() */
char *plan_text(const struct plan *plan)
{
	struct string text;

	fputs(plan->overlay, string_begin(&text));
	for (int i = 0; i < plan->count; i++)
		fprintf(text.out, ",%s", plan->words[i]);
	return string_end(&text);
}

/* @overlay is the part after "textlcd-". */
bool plan_is(const struct plan *plan, const char *overlay)
{
	return starts_with(plan->overlay, PREFIX) &&
	       !strcmp(plan->overlay + strlen(PREFIX), overlay);
}

bool plan_is_i2c(const struct plan *plan)
{
	return plan_is(plan, "i2c") || plan_is(plan, "backpack");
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
