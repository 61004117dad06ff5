// SPDX-License-Identifier: GPL-2.0-only
/* Conditions on a field, such as {temp} > 70. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "template.h"

#define NO_CONDITION	"a condition is one field, or looks like {temp} > 70"

/* The longest unit after a number in a condition, such as " km/h" */
#define UNIT_SIZE	6

struct condition {
	struct part part;
	const struct comparison *comparison;	/* NULL for a field alone */
	struct value other;
};

/* The longer signs come first. */
static const struct comparison {
	const char *sign;
	bool less, equal, greater;
} comparisons[] = {
	{ "<=", true, true, false }, { ">=", false, true, true }, { "!=", true, false, true },
	{ "==", false, true, false }, { "<", true, false, false }, { ">", false, false, true },
	{ "=", false, true, false },
};

/* A number that would be misread gives an alert that never comes. Returns why, or NULL. */
static const char *check_number(const struct field *field, const char *text, double scaled)
{
	double number;
	const char *unit = scan_decimal(text, &number);

	if (!unit)
		return isdigit((unsigned char)*text) ? "write a number such as 1000 or 1.5" : NULL;
	if (*unit && number && number == scaled && !strcmp(field->name, "free"))
		return "{free} is compared with a size such as 50G";
	if (*unit && strcmp(unit, "s") && !strcmp(field->name, "uptime"))
		return "{uptime} is compared with a number of seconds";
	return NULL;
}

/* Returns what is wrong, or NULL. */
static const char *parse_comparison(struct condition *condition, char *text)
{
	const struct comparison *comparison = comparisons;
	struct value *other = &condition->other;

	while (!starts_with(text, comparison->sign))
		if (++comparison == comparisons + ARRAY_SIZE(comparisons))
			return NO_CONDITION;
	condition->comparison = comparison;

	text = trim(text + strlen(comparison->sign));
	if (strlen(text) >= 2 && strchr("\"'", *text) && text[strlen(text) - 1] == *text) {
		text[strlen(text) - 1] = '\0';
		text++;
	} else if (strchr("<>=", *text) || strchr(text, '{')) {
		return NO_CONDITION;
	}
	value_parse(other, text);
	other->known = strcmp(text, UNKNOWN);
	if (comparison->less != comparison->greater)
		return check_number(condition->part.field, text, other->number);

	/* "12 Monkeys" is not the same as "12 Angry Men". */
	other->is_number &= strlen(text + strcspn(text, " ")) <= UNIT_SIZE;
	return NULL;
}

struct condition *condition_parse(const char *text, char **why)
{
	struct condition *condition = zeroes(sizeof(*condition));
	const char *rest = *text == '{' ? part_parse(&condition->part, text, text, why) : text;
	const char *problem = rest == text ? NO_CONDITION : NULL;

	if (rest && !problem && rest[strspn(rest, " \t")]) {
		char *copy = copy_string(rest);

		problem = parse_comparison(condition, trim(copy));
		free(copy);
	}
	if (rest && !problem)
		return condition;
	if (problem)
		*why = copy_string(problem);
	condition_free(condition);
	return NULL;
}

bool condition_holds(const struct condition *condition, struct facts *facts)
{
	const struct comparison *comparison = condition->comparison;
	const struct value *other = &condition->other;
	struct value value;
	double difference;

	field_get(condition->part.field, facts, condition->part.text, &value);
	if (value.pending)
		return false;
	if (!comparison)
		return value.known && value.text[0] && !(value.is_number && !value.number);

	/* "= --" asks whether it is unknown, and "!= --" whether it is known. */
	if (!other->known)
		return comparison->less == comparison->greater && comparison->equal != value.known;
	if (!value.known)
		return false;

	/* A word is neither above nor below a number. */
	if (value.is_number != other->is_number && strcmp(value.text, other->text))
		return comparison->less && comparison->greater;
	difference = value.is_number && other->is_number ? value.number - other->number :
							   strcmp(value.text, other->text);
	if (!difference)
		return comparison->equal;
	return difference < 0 ? comparison->less : comparison->greater;
}

void condition_free(struct condition *condition)
{
	if (condition)
		free(condition->part.text);
	free(condition);
}
