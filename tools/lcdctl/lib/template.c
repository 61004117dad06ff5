// SPDX-License-Identifier: GPL-2.0-only
/* Text with fields such as {host} in it. */

#include <stdlib.h>
#include <string.h>

#include "template.h"

#define BAR	"bar:"

struct template {
	struct part *parts;
	size_t count;
	size_t right;			/* the first part after the tab, or 0 */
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
const char *part_parse(struct part *part, const char *at, const char *text, char **why)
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
			at = part_parse(add_part(template), at, text, why);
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
