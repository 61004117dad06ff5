/* SPDX-License-Identifier: GPL-2.0-only */
/* The lines of /etc/textlcd.conf. The manual page describes the format, whose version is 2. */
#ifndef LCDCTL_SETTINGS_H
#define LCDCTL_SETTINGS_H

#include "display.h"

#define SETTINGS_PATH	ROOT "/etc/textlcd.conf"

struct setting {
	const char *section;	/* a display, "*", or the name of a screen */
	bool in_screen;
	char *name;
	const char *value;
	int line;
};

struct mistake {
	int line;		/* 0 if it is about the whole file */
	char *text;
};

struct settings {
	const char *path;
	char *text;
	struct setting *all;	/* those for every display come first */
	size_t count;
	struct mistake *mistakes;
	size_t mistake_count;
};

void settings_read(struct settings *settings, const char *path);
void settings_parse(struct settings *settings, const char *bytes, size_t size);
void settings_note(struct settings *settings, int line, char *mistake);
void settings_free(struct settings *settings);

bool setting_is_for_all(const struct setting *setting);
bool setting_is_for(const struct setting *setting, const struct display *lcd);

#endif
