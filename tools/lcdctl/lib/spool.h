/* SPDX-License-Identifier: GPL-2.0-only */
/* The files in /run/textlcd, through which any program adds to what lcdctl info shows. */
#ifndef LCDCTL_SPOOL_H
#define LCDCTL_SPOOL_H

#include "file.h"

#define SPOOL		ROOT "/run/textlcd"
#define SPOOL_FILE_SIZE	4096
#define FOLDER_FILES	32

struct entry {
	char *name;
	char *text;		/* NULL until it has been read, or if it cannot be used */
	long long written_at;
	const char *problem;	/* why it cannot be used */
	bool told;		/* the caller has logged that */

	bool closed;		/* it must be read */
	bool disturbed;		/* a writer has begun again since then */
};

enum folder_kind { VALUES, SCREENS, ALERTS, FOLDERS };

struct folder {
	const char *path;
	int watch;		/* -1 while the folder is missing */
	struct entry entries[FOLDER_FILES];	/* in the order of their names */
	int count;
	bool overfull;
	bool told;		/* the caller has logged that */
};

struct spool {
	int events;		/* can be read when spool_update() has work */
	struct folder folders[FOLDERS];
	int nexts;		/* how often "next" was written; the caller resets this */
};

void spool_open(struct spool *spool);
void spool_update(struct spool *spool);
void spool_close(struct spool *spool);
bool spool_takes_name(const char *name);
const struct entry *folder_find(const struct folder *folder, const char *name);

#endif
