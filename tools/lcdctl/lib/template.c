// SPDX-License-Identifier: GPL-2.0-only
/* Text with fields such as {host} in it, and conditions such as {temp} > 70. */

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "template.h"

#define BAR		"bar:"
#define NO_CONDITION	"a condition is one field, or looks like {temp} > 70"

/* The longest unit after a number in a condition, such as " km/h" */
#define UNIT_SIZE	6

struct part {
	const struct field *field;	/* NULL for plain text */
	char *text;			/* that text, or the field's argument or NULL */
	bool bar;
	int width;			/* below 0 to align left; 0 if none is given */
};

struct template {
	struct part *parts;
	size_t count;
	size_t right;			/* the first part after the tab, or 0 */
};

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

static char *explain_unknown(const char *text)
{
	char *plain = text_plain(text);
	struct string why;

	fprintf(string_begin(&why),
		"'%s' has an unknown field. Write {{ for a brace, or use one of:", plain);
	for (const struct field *field = fields; field->name; field++)
		fprintf(why.out, " {%s%s%s}", field->name, field->argument ? ":" : "",
			field->argument ?: "");
	fputs(" {" BAR "FIELD}", why.out);
	free(plain);
	return string_end(&why);
}

static const struct field *find_field(const char *name, bool has_argument)
{
	for (const struct field *field = fields; field->name; field++)
		if (!strcasecmp(name, field->name) && !!field->argument == has_argument)
			return field;
	return NULL;
}

/* Fills @part from what is between a field's braces. Returns what is wrong, or NULL. */
static const char *parse_inside(struct part *part, char *inside)
{
	char *width = strrchr(inside, '|'), *argument;

	if (width && parse_int(width + 1, INT_MIN, INT_MAX, &part->width)) {
		if (!part->width || part->width < -MAX_COLUMNS || part->width > MAX_COLUMNS)
			return "a field is 1 to " __stringify(MAX_COLUMNS) " cells wide";
		*width = '\0';
	}
	part->bar = !strncasecmp(inside, BAR, strlen(BAR));
	argument = inside + (part->bar ? strlen(BAR) : 0);
	inside = strsep(&argument, ":");
	if (!argument || *argument)
		part->field = find_field(inside, argument);
	if (!part->field || !argument)
		return NULL;

	if (!strcmp(part->field->argument, "PATH") && *argument != '/')
		return "the path of a disk starts with /";
	if (!strcmp(part->field->name, "file") && !spool_takes_name(argument))
		return "{file:NAME} takes only the name of a file in " SPOOL;
	part->text = copy_string(argument);
	return NULL;
}

/* Parses the field at the start of @at, which is in @text. Returns what follows it, or NULL. */
static const char *parse_field(struct part *part, const char *at, const char *text, char **why)
{
	size_t length = strcspn(at, "}");
	char *inside = format("%.*s", (int)length - 1, at + 1);
	const char *problem = at[length] ? parse_inside(part, inside) : NULL;

	free(inside);
	if (!problem && part->field)
		return at + length + 1;
	*why = problem ? copy_string(problem) : explain_unknown(text);
	return NULL;
}

static struct part *add_part(struct template *template)
{
	template->parts = make_room(template->parts, template->count, sizeof(struct part));
	template->parts[template->count] = (struct part){ };
	return &template->parts[template->count++];
}

/* Takes text up to a field or the first tab, and returns what follows it. */
static const char *parse_text(struct template *template, const char *at)
{
	bool at_tab = false;
	struct string text;

	string_begin(&text);
	while (*at && !at_tab && (*at != '{' || at[1] == '{')) {
		bool tab = *at == '\t' || starts_with(at, "\\t");

		at_tab = tab && !template->right;
		if (!at_tab)
			putc(tab ? ' ' : *at, text.out);
		if (starts_with(at, "\\t") || starts_with(at, "{{") || starts_with(at, "}}"))
			at++;
		at++;
	}
	add_part(template)->text = string_end(&text);
	if (at_tab)
		template->right = template->count;
	return at;
}

struct template *template_parse(const char *text, char **why)
{
	struct template *template;
	wchar_t *decoded;

	if (strlen(text) > TEXTLCD_ROW_MAX_BYTES) {
		*why = format("a template has up to %d bytes", TEXTLCD_ROW_MAX_BYTES);
		return NULL;
	}
	decoded = text_decode(text, strlen(text));
	if (!decoded) {
		*why = copy_string("the template " NOT_UTF8);
		return NULL;
	}
	free(decoded);

	template = zeroes(sizeof(*template));
	for (const char *at = text; *at;) {
		if (*at == '{' && at[1] != '{')
			at = parse_field(add_part(template), at, text, why);
		else
			at = parse_text(template, at);
		if (!at) {
			template_free(template);
			return NULL;
		}
	}
	return template;
}

void template_free(struct template *template)
{
	if (!template)
		return;
	for (size_t i = 0; i < template->count; i++)
		free(template->parts[i].text);
	free(template->parts);
	free(template);
}

static wchar_t *new_cells(size_t count)
{
	return zeroes((count + 1) * sizeof(wchar_t));
}

static wchar_t *cells_of_line(const char *text, enum textlcd_rom rom)
{
	wchar_t *cells = text_cells_of(text, rom);

	for (wchar_t *c = cells; (c = wcschr(c, '\n'));)
		*c = ' ';
	return cells;
}

/* @room is for a bar that has no width of its own. */
static wchar_t *render_part(const struct part *part, struct facts *facts, int room,
			    enum textlcd_rom rom)
{
	int width = part->width ? abs(part->width) : room;
	wchar_t *text, *cells;
	struct value value;

	if (!part->field)
		return cells_of_line(part->text, rom);
	field_get(part->field, facts, part->text, &value);
	if (!part->bar && !part->width)
		return cells_of_line(value.text, rom);

	cells = new_cells(width);
	if (part->bar && value.is_number) {
		layout_bar(cells, width, value.number);
		return cells;
	}
	text = cells_of_line(part->bar && value.text[0] ? UNKNOWN : value.text, rom);
	layout_field(cells, width, text, wcslen(text),
		     part->width > 0 && !part->bar ? ALIGN_RIGHT : ALIGN_LEFT);
	free(text);
	return cells;
}

/* Frees the pieces, and keeps as much of them as a row can have. */
static wchar_t *join(wchar_t **pieces, size_t count)
{
	wchar_t *cells = new_cells(TEXTLCD_ROW_MAX_BYTES);
	size_t length = 0;

	for (size_t i = 0; i < count; i++) {
		size_t more = min(wcslen(pieces[i]), TEXTLCD_ROW_MAX_BYTES - length);

		wmemcpy(cells + length, pieces[i], more);
		length += more;
		free(pieces[i]);
	}
	return cells;
}

/* The bars come last, and share the room that the rest leaves. */
struct line template_render(const struct template *template, struct facts *facts, int columns,
			    enum textlcd_rom rom)
{
	size_t count = template->count, left = template->right ?: count;
	wchar_t **pieces = zeroes(count * sizeof(*pieces));
	int bars = 0, room = columns - !!template->right;
	struct line line = { };

	for (size_t i = 0; i < count; i++) {
		if (template->parts[i].bar && !template->parts[i].width) {
			bars++;
		} else {
			pieces[i] = render_part(&template->parts[i], facts, 0, rom);
			room -= wcslen(pieces[i]);
		}
	}
	for (size_t i = 0; bars; i++) {
		if (!pieces[i]) {
			pieces[i] = render_part(&template->parts[i], facts, max(room, 0) / bars--,
						rom);
			room -= wcslen(pieces[i]);
		}
	}

	line.left = join(pieces, left);
	if (template->right)
		line.right = join(pieces + left, count - left);
	free(pieces);
	return line;
}

/* The first line of a plain text, in which only a tab is special */
struct line line_of_text(const char *text, enum textlcd_rom rom)
{
	int length = strcspn(text, "\n");
	struct line line = { };
	char *left, *right;

	while (length && strchr("\t ", text[length - 1]))
		length--;
	left = format("%.*s", length, text);
	right = left;
	line.left = text_cells_of(strsep(&right, "\t"), rom);
	if (right)
		line.right = text_cells_of(right, rom);
	free(left);
	return line;
}

void line_free(struct line *line)
{
	free(line->left);
	free(line->right);
}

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
	const char *rest = *text == '{' ? parse_field(&condition->part, text, text, why) : text;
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
