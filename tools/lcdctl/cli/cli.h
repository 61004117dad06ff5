/* SPDX-License-Identifier: GPL-2.0-only */
/* What all commands share: their options, and the ways to print and to give up. */
#ifndef LCDCTL_CLI_H
#define LCDCTL_CLI_H

#include <err.h>
#include <stdlib.h>

#include "lib/display.h"
#include "lib/modules.h"
#include "lib/settings.h"

#define EXIT_USAGE	2

/* The options as they were typed. One that was not given is NULL, and a flag is "". */
struct options {
	const char *display;
	const char *row, *col, *width, *center, *right, *marquee, *label, *min, *max;
	const char *follow, *for_, *flash;
	const char *keys, *timeout;
	const char **all_keys;		/* each --keys, and then NULL */
	const char *print, *clear, *config;
	const char *module, *bus, *address, *remove, *yes;
};

void need_display(struct display *lcd, const char *wanted);
void need_sysfs(const struct display *lcd);
__attribute((noreturn)) void display_failed(const struct display *lcd, int error);
void send_or_exit(const struct display *lcd, const char *text);
long long need_seconds(const char *option, const char *text);

bool complain(char *problem);
bool print_mistakes(struct settings *settings);
void mention_absent_displays(const struct settings *settings);
void print_framed(const char *screen, int columns);
void print_attributes(const struct display *lcd, bool with_text);
void print_module(const struct module *module);

#endif
