// SPDX-License-Identifier: GPL-2.0-only
/* The table of fields, and their values. */

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "host.h"
#include "text.h"

static void get_file(struct facts *facts, const char *name, struct value *value)
{
	const struct entry *file = facts->files ? folder_find(facts->files, name) : NULL;

	if (!file || !file->text)
		return;
	if (facts->max_age && now_ms() - file->written_at > (long long)facts->max_age * MS_PER_S)
		snprintf(value->text, sizeof(value->text), UNKNOWN);
	else
		value_parse(value, file->text);
}

const struct field fields[] = {
	{ "host", NULL, host_name, UNKNOWN, 0 },
	{ "ip", NULL, host_address, "no address", 0 },
	{ "ip", "NAME", host_address, "no address", 0 },
	{ "temp", NULL, host_temperature, UNKNOWN, 5 },
	{ "temp", "NAME", host_temperature, UNKNOWN, 5 },
	{ "load", NULL, host_load, UNKNOWN, 0 },
	{ "cpu", NULL, host_cpu, UNKNOWN "%", 0 },
	{ "mem", NULL, host_memory, UNKNOWN "%", 0 },
	{ "disk", NULL, host_disk, UNKNOWN "%", 10 },
	{ "disk", "PATH", host_disk, UNKNOWN, 10 },
	{ "free", NULL, host_free, UNKNOWN, 10 },
	{ "free", "PATH", host_free, UNKNOWN, 10 },
	{ "wifi", NULL, host_wifi, UNKNOWN "%", 5 },
	{ "uptime", NULL, host_uptime, UNKNOWN, 0 },
	{ "time", NULL, host_time, UNKNOWN, 0 },
	{ "time", "FORMAT", host_time, UNKNOWN, 0 },
	{ "date", NULL, host_date, UNKNOWN, 0 },
	{ "file", "NAME", get_file, "", 0 },
	{ }
};

void field_get(const struct field *field, struct facts *facts, const char *argument,
	       struct value *value)
{
	*value = (struct value){ };
	if (field->period_s)
		probe_get(field, facts, argument, value);
	else
		field->get(facts, argument, value);

	if (!value->known && !value->text[0])
		snprintf(value->text, sizeof(value->text), "%s%s", field->unknown,
			 field->get != host_temperature ? "" : facts->fahrenheit ? "°F" : "°C");
}

/* What the machine says is only ever one line of text. */
static void fill(struct value *value, const char *template, va_list args)
{
	struct string text;
	char *plain;

	vfprintf(string_begin(&text), template, args);
	plain = text_plain(string_end(&text));
	if (strlen(plain) >= sizeof(value->text))
		plain[text_whole_length(plain, sizeof(value->text) - 1)] = '\0';
	snprintf(value->text, sizeof(value->text), "%s", plain);
	value->known = true;
	free(plain);
	free(text.text);
}

void value_text(struct value *value, const char *template, ...)
{
	va_list args;

	va_start(args, template);
	fill(value, template, args);
	va_end(args);
}

void value_number(struct value *value, double number, const char *template, ...)
{
	va_list args;

	va_start(args, template);
	fill(value, template, args);
	va_end(args);
	value->is_number = true;
	value->number = number;
}

/* 21.5 °C, "90 percent" and 1.2T are numbers. 12:30 is not. */
void value_parse(struct value *value, const char *text)
{
	static const char multiples[] = "KMGT";
	const char *unit = scan_decimal(text + strspn(text, " "), &value->number), *multiple;

	value_text(value, "%s", text);
	value->is_number = unit && !strpbrk(unit, "0123456789");
	if (!value->is_number || !*unit || (unit[1] && !has_word("B iB", unit + 1)))
		return;
	multiple = strchr(multiples, *unit);
	for (int i = 0; multiple && i <= multiple - multiples; i++)
		value->number *= 1024;
}
