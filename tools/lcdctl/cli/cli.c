// SPDX-License-Identifier: GPL-2.0-only
/* What all commands share: the ways to print and to give up. */

#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "cli.h"
#include "lib/attribute.h"

#define MAX_SECONDS	86400

void need_display(struct display *lcd, const char *wanted)
{
	if (display_find(lcd, wanted))
		return;
	if (wanted)
		errx(EXIT_FAILURE, "no display '%s'; 'lcdctl status' lists them", wanted);
	errx(EXIT_FAILURE, "no display; 'lcdctl status' says why");
}

void need_sysfs(const struct display *lcd)
{
	if (!lcd->dir[0])
		errx(EXIT_FAILURE, "this needs " DISPLAYS "; in a container, mount /sys");
}

void display_failed(const struct display *lcd, int error)
{
	if (error == -ENOTTY)
		errx(EXIT_FAILURE, "%s is an ordinary file; 'lcdctl status' says more", lcd->node);
	if (error == -EROFS)
		errx(EXIT_FAILURE, "this must write to %s, which is read-only here", lcd->dir);
	errx(EXIT_FAILURE, "%s: %s; 'lcdctl status' says more", lcd->node, strerror(-error));
}

/* Returns once the glass shows the text. */
void send_or_exit(const struct display *lcd, const char *text)
{
	int fd = display_open(lcd), error = fd < 0 ? fd : display_write(fd, text);

	if (error)
		display_failed(lcd, error);
	close(fd);
}

/* Returns milliseconds, or 0 for an option that was not given. */
long long need_seconds(const char *option, const char *text)
{
	double seconds;

	if (!text)
		return 0;
	if (!parse_decimal(text, "s", &seconds) || seconds <= 0 || seconds > MAX_SECONDS)
		errx(EXIT_USAGE, "%s takes seconds, above 0 and up to %d, such as 2.5 or 1000",
		     option, MAX_SECONDS);
	return max_t(long long, seconds * MS_PER_S, 1);
}

/* Prints and frees a sentence of lib/. Returns whether there was one. */
bool complain(char *problem)
{
	if (!problem)
		return false;
	warnx("%s", problem);
	free(problem);
	return true;
}

static int by_line(const void *a, const void *b)
{
	const struct mistake *one = a, *other = b;

	return one->line - other->line ?: strcmp(one->text, other->text);
}

/* Each once, even if several displays have found it. Returns true if there are none. */
bool print_mistakes(struct settings *settings)
{
	struct mistake *all = settings->mistakes;

	if (!settings->mistake_count)
		return true;
	qsort(all, settings->mistake_count, sizeof(*all), by_line);
	for (size_t i = 0; i < settings->mistake_count; i++) {
		if (!all[i].line)
			warnx("%s %s", settings->path, all[i].text);
		else if (!i || by_line(&all[i - 1], &all[i]))
			warnx("%s:%d: %s", settings->path, all[i].line, all[i].text);
	}
	return false;
}

/* This is no mistake, since the display may only be unplugged. */
void mention_absent_displays(const struct settings *settings)
{
	struct display *list;
	int count = display_list(&list);

	for (size_t n = 0; n < settings->count; n++) {
		const struct setting *line = &settings->all[n];
		const char *name = line->in_screen ? line->value : line->section;
		bool present = !strcmp(name, "*");
		char *plain;

		if (line->in_screen ? strcmp(line->name, "display") : n && line[-1].section == name)
			continue;
		for (int i = 0; i < count; i++)
			present |= display_is_called(&list[i], name);
		if (present)
			continue;
		plain = text_plain(name);
		warnx("%s:%d: there is no display '%s' now", settings->path, line->line, plain);
		free(plain);
	}
	free(list);
}

static void print_edge(int columns)
{
	putchar('+');
	while (columns--)
		putchar('-');
	puts("+");
}

/* @screen has one full-width line a row. */
void print_framed(const char *screen, int columns)
{
	print_edge(columns);
	while (*screen) {
		int length = strcspn(screen, "\n");

		printf("|%.*s|\n", length, screen);
		screen += length + (screen[length] == '\n');
	}
	print_edge(columns);
}

/* One line each, with \n for a line's end as the settings file has it */
void print_attributes(const struct display *lcd, bool with_text)
{
	char *names = attribute_list(lcd, READABLE), value[ATTRIBUTE_SIZE + 1];

	for (char *name = strtok(names, " "); name; name = strtok(NULL, " ")) {
		char *rest = value;

		/* The text can be read only by root and the group video. */
		if (!strcmp(name, "screen") || (attribute_is_text(name) && !with_text) ||
		    read_file(lcd->dir, name, value, sizeof(value)) < 0)
			continue;

		printf("%s = ", name);
		do {
			char *line = text_plain(strsep(&rest, "\n"));

			printf("%s%s", line, rest && *rest ? "\\n" : "\n");
			free(line);
		} while (rest && *rest);
	}
	free(names);
}

void print_module(const struct module *module)
{
	char bus[VALUE_SIZE];

	if (module->address)
		snprintf(bus, sizeof(bus), "I2C 0x%02x", module->address);
	else
		snprintf(bus, sizeof(bus), "%s", strcmp(module->bus, "spi") ? "GPIO" : "SPI");
	printf("%-17s %2dx%d  %-8s  %s\n", module->name, module->columns, module->rows, bus,
	       module->title);
}
