// SPDX-License-Identifier: GPL-2.0-only
/* The new text of a boot file. Every byte of it but the displays' lines stays as it is. */

#include <string.h>

#include "setup.h"

struct editor {
	const struct bootfile *file;
	const struct plan *plan;	/* NULL for a removal */
	const char *text;
	size_t done;			/* how much of @text has been dealt with */
	const char *line_end;
	FILE *out;
};

/* @lines have \n between them. */
static void put_lines(const struct editor *editor, const char *lines)
{
	for (; *lines; lines++)
		if (*lines == '\n')
			fputs(editor->line_end, editor->out);
		else
			putc(*lines, editor->out);
}

/* Copies the text up to @start, and skips it from there to @end. */
static void cut(struct editor *editor, size_t start, size_t end)
{
	fwrite(editor->text + editor->done, 1, start - editor->done, editor->out);
	editor->done = end;
}

const char *bootfile_lines(const struct bootfile *file, const struct plan *plan)
{
	struct string lines;
	size_t length;

	if (file->is_rules)
		return phrase(RULES_PLAN "%s\n%s", keep(plan_text(plan)), rule_lines(plan));

	length = fprintf(string_begin(&lines), "dtoverlay=%s", plan->overlay);
	for (int i = 0; i < plan->count; i++)
		if (length + 1 + strlen(plan->words[i]) <= CONFIG_LINE)
			length += fprintf(lines.out, ",%s", plan->words[i]);
		else
			length = fprintf(lines.out, "\ndtparam=%s", plan->words[i]) - 1;
	putc('\n', lines.out);
	return keep(string_end(&lines));
}

/* A person's own way of writing the same plan stays. */
static bool changes(const struct editor *editor, const struct entry *entry)
{
	const struct plan *plan = editor->plan;
	bool same = plan && entry == editor->file->place && entry->is_exact &&
		    !strcmp(entry->plan.overlay, plan->overlay) && entry->plan.count == plan->count;

	for (int i = 0; same && i < plan->count; i++)
		same = !strcmp(entry->plan.words[i], plan->words[i]);
	return entry->goes && !same;
}

/* What a dtparam line has for the board, and not for a display. It is from malloc(). */
static char *board_words(const char *value)
{
	char *copy = copy_string(value), *rest = copy;
	struct string words;

	string_begin(&words);
	for (const char *word; (word = strsep(&rest, ","));)
		if (*word && !parameter_find(NULL, word))
			fprintf(words.out, "%s%s", ftell(words.out) ? "," : "", word);
	free(copy);
	return string_end(&words);
}

static void edit_parameters(struct editor *editor, const struct config_line *line)
{
	char *words = board_words(line->value);

	if (strcmp(words, line->value)) {
		cut(editor, line->start, *words ? line->stop : line->end);
		if (*words)
			fprintf(editor->out, "dtparam=%s", words);
	}
	free(words);
}

/* Whether a dtparam line would reach the overlay above, once the overlay at @index is gone */
static bool shields_parameters(const struct config *config, int index)
{
	const struct config_line *line = &config->lines[index];

	if (line->scope < 0 || !*config->lines[line->scope].value)
		return false;
	while (++line < config->lines + config->count && line->scope == index)
		if (!strcmp(line->key, "dtparam") &&
		    (!line->applies || *keep(board_words(line->value))))
			return true;
	return false;
}

static void edit_overlay(struct editor *editor, const struct entry *entry)
{
	const struct bootfile *file = editor->file;
	const struct config_line *line = &file->config.lines[entry->line];

	if (changes(editor, entry)) {
		cut(editor, line->start, line->end);
		if (editor->plan && entry == file->place)
			put_lines(editor, bootfile_lines(file, editor->plan));
		else if (shields_parameters(&file->config, entry->line))
			put_lines(editor, "dtoverlay=\n");
	} else if (entry->new_number >= 0) {
		cut(editor, line->stop, line->stop);
		put_lines(editor, phrase("\ndtparam=number=%d", entry->new_number));
	}
}

static void edit_config(struct editor *editor, int index)
{
	const struct bootfile *file = editor->file;
	const struct entry *next = file->entries, *entry = NULL;

	for (int i = 0; i < file->config.count; i++) {
		const struct config_line *line = &file->config.lines[i];

		if (next < entries_end(file) && next->line == i)
			entry = next++;
		if (!entry || line->file != index)
			continue;
		if (entry->line == i)
			edit_overlay(editor, entry);
		else if (line->scope == entry->line && line_is(line, "dtparam") &&
			 changes(editor, entry))
			edit_parameters(editor, line);
	}
}

static void edit_rules(struct editor *editor)
{
	const struct bootfile *file = editor->file;

	for (const struct entry *entry = file->entries; entry < entries_end(file); entry++) {
		if (!entry->goes)
			continue;
		cut(editor, entry->start, entry->end);
		if (editor->plan && entry == file->place)
			put_lines(editor, bootfile_lines(file, editor->plan));
	}
}

/* An included file may come to end in a filter, even if it does not now. */
static bool needs_all(const struct config *config, int index)
{
	for (int i = config->count; i--;)
		if (config->lines[i].file == index)
			return config->files[index].ends_filtered ||
			       !strcmp(config->lines[i].key, "include");
	return config->files[index].ends_filtered;
}

/*
 * The text of the file with this @index, with @plan in the place that bootfile_mark() has found,
 * or else at the end. The lines @more go to the end too.
 */
const char *bootfile_edit(const struct bootfile *file, int index, const struct plan *plan,
			  const char *more)
{
	struct editor editor = { file, plan, file->config.files[index].text ?: "" };
	struct string text;

	editor.line_end = strstr(editor.text, "\r\n") ? "\r\n" : "\n";
	editor.out = string_begin(&text);
	if (file->is_rules)
		edit_rules(&editor);
	else
		edit_config(&editor, index);
	fputs(editor.text + editor.done, editor.out);
	fflush(editor.out);

	if (plan && !file->place)
		more = phrase("%s%s", more, bootfile_lines(file, plan));
	if (index == file->target && *more) {
		if (text.length && text.text[text.length - 1] != '\n')
			put_lines(&editor, "\n");
		if (needs_all(&file->config, index))
			put_lines(&editor, "[all]\n");
		put_lines(&editor, more);
	}
	return keep(string_end(&text));
}
