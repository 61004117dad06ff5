/* SPDX-License-Identifier: GPL-2.0-only */
/* What the settings file says that lcdctl info shows on one display. */
#ifndef LCDCTL_SCREENS_H
#define LCDCTL_SCREENS_H

#include "settings.h"
#include "template.h"

#define MAX_SCREENS	64
#define USUAL_SECONDS	5

struct screen {
	char *name;				/* NULL for the usual screen */
	struct template *rows[MAX_ROWS];	/* NULL for a blank one */
	struct template *big;
	struct condition *when, *alert;
	int seconds;
	int max_age;
	bool left_out;				/* it is not for this display */
};

struct screens {
	struct screen all[1 + MAX_SCREENS];	/* the usual one is the first */
	int count;
	bool foreign[MAX_ROWS];			/* a row that is left to other programs */
	int night_start, night_end;		/* minutes of the day; equal if there is none */
	int idle;
	bool fahrenheit;
};

void screens_init(struct screens *screens);
void screens_read(struct screens *screens, struct settings *settings, const struct display *lcd);
void screens_free(struct screens *screens);
bool setting_is_for_info(const struct setting *setting);

#endif
