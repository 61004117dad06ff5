// SPDX-License-Identifier: GPL-2.0-only
/* The templates of lcdctl info: text with fields such as {host} in it. */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define INTERFACE_FIELD	"ip:"

static const struct {
	const char *name;
	void (*get)(char value[VALUE_SIZE]);
} fields[] = {
	{ "host", host_name },
	{ "ip", host_address },
	{ "temp", host_temperature },
	{ "load", host_load },
	{ "mem", host_memory },
	{ "disk", host_disk },
	{ "uptime", host_uptime },
	{ "time", host_time },
	{ "date", host_date },
};

static bool get_field(const char *name, char value[VALUE_SIZE])
{
	size_t length = strlen(INTERFACE_FIELD);

	for (size_t i = 0; i < ARRAY_SIZE(fields); i++) {
		if (!strcasecmp(name, fields[i].name)) {
			fields[i].get(value);
			return true;
		}
	}
	if (strncasecmp(name, INTERFACE_FIELD, length) || !name[length])
		return false;
	host_address_of(name + length, value);
	return true;
}

/* Puts the field at @template, which starts with {. Returns its length, or 0 if it is none. */
static size_t put_field(FILE *out, const char *template)
{
	size_t length = strcspn(template, "}");
	char *name = format("%.*s", (int)length - 1, template + 1);
	char value[VALUE_SIZE];
	bool known = template[length] && get_field(name, value);

	free(name);
	if (!known)
		return 0;

	/* What the host says is only ever text: it is not expanded again, and has no tab. */
	name = text_plain(value);
	fputs(name, out);
	free(name);
	return length + 1;
}

/* Returns the text from malloc(), with a tab before its right end; or NULL for a bad field. */
char *template_expand(const char *template)
{
	size_t size, step = 1;
	char *text;
	FILE *out = open_memstream(&text, &size);

	if (!out)
		err(EXIT_FAILURE, NULL);

	for (; *template && step; template += step) {
		step = 2;
		if (starts_with(template, "\\t")) {
			putc('\t', out);
		} else if (starts_with(template, "{{") || starts_with(template, "}}")) {
			putc(*template, out);
		} else if (*template == '{') {
			step = put_field(out, template);
		} else {
			putc(*template, out);
			step = 1;
		}
	}
	if (fclose(out))
		err(EXIT_FAILURE, NULL);
	if (step)
		return text;
	free(text);
	return NULL;
}

/* If the template is bad, this says why, after @where. */
bool template_check(const char *template, const char *where)
{
	char *text = template_expand(template), *list;

	if (text) {
		free(text);
		return true;
	}

	list = format("{%sNAME}", INTERFACE_FIELD);
	for (size_t i = ARRAY_SIZE(fields); i--;)
		list = format("{%s} %s", fields[i].name, list);
	warnx("%s'%s' has an unknown field. Write {{ for a brace, or use one of: %s", where,
	      text_plain(template), list);
	return false;
}
