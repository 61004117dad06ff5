/* SPDX-License-Identifier: GPL-2.0-only */
/* Text with fields in it, and conditions on fields. Parsing does no I/O. */
#ifndef LCDCTL_TEMPLATE_H
#define LCDCTL_TEMPLATE_H

#include "field.h"
#include "layout.h"

struct template;
struct condition;

struct part {
	const struct field *field;	/* NULL for plain text */
	char *text;			/* that text, or the field's argument or NULL */
	bool bar;
	int width;			/* below 0 to align left; 0 if none is given */
};

/* A row's cells, from malloc(). @right stays at the right end, and is NULL if there is no tab. */
struct line {
	wchar_t *left, *right;
};

/* The parsers return NULL, and a sentence from malloc() in @why, for a bad text. */
const char *part_parse(struct part *part, const char *at, const char *text, char **why);
struct template *template_parse(const char *text, char **why);
struct line template_render(const struct template *template, struct facts *facts, int columns,
			    enum textlcd_rom rom);
void template_free(struct template *template);

struct condition *condition_parse(const char *text, char **why);
bool condition_holds(const struct condition *condition, struct facts *facts);
void condition_free(struct condition *condition);

struct line line_of_text(const char *text, enum textlcd_rom rom);
void line_free(struct line *line);

#endif
