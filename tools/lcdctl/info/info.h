/* SPDX-License-Identifier: GPL-2.0-only */
/* The parts of lcdctl info. */
#ifndef LCDCTL_INFO_H
#define LCDCTL_INFO_H

#include "cli/cli.h"
#include "lib/screens.h"

#define MAX_TURNS	(1 + MAX_SCREENS + 2 * FOLDER_FILES)

/* turns.c: which screen shows when */
struct turn {
	char key[NAME_MAX + 2];		/* tells it from the others, and gives their order */
	const struct screen *screen;	/* from the settings, or NULL */
	const char *name, *text;	/* of a file */
	bool alert;
	bool takes_turns;		/* or else it shows only for "next" or as an alert */
};

struct turns {
	struct turn *all;
	int count;
	const struct turn *now;		/* NULL for a blank display */
	char last[2][NAME_MAX + 2];	/* the keys of the last plain screen and the last alert */
	long long since;
	bool by_hand;
	bool started;
};

struct news {
	bool new_alert;
	bool any_alert;
};

struct info;

struct news turns_update(struct info *info, int nexts, long long scroll_ms);
bool turn_is_wanted(const struct turn *turn, struct facts *facts);
void turns_free(struct turns *turns);

/* glass.c: the rows */
struct row_file {
	wchar_t *stored;		/* what was last stored in it */
	char read_back[LINE_SIZE];	/* and how that read back */
};

struct glass {
	struct row_file text[MAX_ROWS], right[MAX_ROWS];
	bool lasting;			/* nobody will empty the rows again */
	int overhang;			/* the most cells that a marquee has out of sight */
};

void glass_render(struct info *info, const struct turn *turn, struct line lines[MAX_ROWS]);
wchar_t *glass_join(const struct line *line, int columns);
int glass_show(struct info *info, const struct turn *turn);
int glass_empty_row(struct info *info, int row);
long long glass_scroll_ms(const struct info *info);
void glass_free(struct glass *glass);

/* light.c: night, idle and alerts */
struct override {
	const char *file;
	const char *value;		/* NULL while the file has the user's own */
	char saved[VALUE_SIZE];
};

struct light {
	struct override switch_, color;
	long long alert_at, next_at, busy_at;
};

void light_start(struct info *info);
bool light_take_next(struct info *info);
long long light_update(struct info *info, struct news news);
void light_stop(struct info *info);

struct info {
	const struct options *options;
	struct display lcd;
	bool from_arguments;		/* it shows only those rows, and reads no settings */
	struct screens screens;
	struct spool spool;
	struct facts facts;
	struct turns turns;
	struct glass glass;
	struct light light;
};

/* info.c */
bool info_read_settings(struct info *info);
bool info_tell_of_files(struct info *info);

/* service.c */
int info_follow(struct info *info);

#endif
