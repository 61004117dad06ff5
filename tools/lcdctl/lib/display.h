/* SPDX-License-Identifier: GPL-2.0-only */
/* Finding a display, and writing to its device. An error is a negative errno. */
#ifndef LCDCTL_DISPLAY_H
#define LCDCTL_DISPLAY_H

#include "file.h"
#include "layout.h"

#define DISPLAYS	ROOT "/sys/class/textlcd"
#define FIRST_NODE	ROOT "/dev/lcd"

/* The driver's largest screen has 160 cells of up to 4 bytes each. */
#define SCREEN_SIZE	1024

#define NEW_PAGE	"\033[LP"
#define END_PAGE	"\033[Lp"
#define LIGHT_ON	"\033[L+"
#define LIGHT_OFF	"\033[L-"
#define GOTO		"\033[%d;%dH"

struct display {
	char dir[256];		/* /sys/class/textlcd/lcdN; empty if there is no sysfs */
	char name[32];		/* lcdN */
	char node[64];		/* /dev/lcdN */
	int columns;
	int rows;
};

bool display_init(struct display *lcd, const char *dir);
int display_list(struct display **list);
bool display_find(struct display *lcd, const char *wanted);
bool display_is_called(const struct display *lcd, const char *name);
bool display_has_first_node(const struct display *lcd);
bool display_led(const struct display *lcd, char dir[VALUE_SIZE]);
enum textlcd_rom display_rom(const struct display *lcd);

int display_open(const struct display *lcd);
int display_write(int fd, const char *text);
long display_read(const struct display *lcd, char screen[SCREEN_SIZE]);

#endif
