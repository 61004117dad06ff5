/* SPDX-License-Identifier: GPL-2.0-only */
/* A Raspberry Pi's config.txt, read as its firmware reads it. */
#ifndef LCDCTL_CONFIG_H
#define LCDCTL_CONFIG_H

#include "file.h"

#define DEVICE_TREE	ROOT "/sys/firmware/devicetree/base"

/* The firmware ignores the rest of a longer line. */
#define CONFIG_LINE	98

#define CONFIG_SIZE	(1024 * 1024)
#define CONFIG_FILES	32
#define FILTER_SIZE	32

#define CONFIG_MOVED	"config.txt is in /boot/firmware, which is not mounted: sudo mount /boot/firmware"

struct config_file {
	char *path;
	char *text;			/* NULL if there is no such file */
	bool ends_filtered;
};

/* A line that is no filter, comment or blank line */
struct config_line {
	int file, number;
	size_t start, stop, end;	/* in the file's text; its line end is from @stop to @end */
	char *key;			/* such as dtoverlay or include */
	char *value;
	char filter[FILTER_SIZE];	/* the last one above, such as [pi4]; empty for [all] */
	bool applies;
	bool in_doubt;			/* it applies, unless a filter such as [gpio4=1] is false */
	bool is_cut;			/* longer than CONFIG_LINE */
	int scope;			/* the last dtoverlay line above it that applies, or -1 */
};

struct config {
	struct config_file files[CONFIG_FILES];	/* the first includes the others */
	int file_count;
	struct config_line *lines;		/* in the order in which the firmware meets them */
	int count;
	char *problem;				/* a sentence, if a file could not be read */
};

const char *config_folder(void);
const char *config_path(void);
bool overlay_is_installed(const char *overlay);
bool board_matches(const char *filter);

int config_read_text(const char *path, char **text);
bool config_add_file(struct config *config, const char *path);
bool config_parse(struct config *config);
bool config_read(struct config *config, const char *path);
bool config_has_moved(const struct config *config);
void config_free(struct config *config);

bool line_is(const struct config_line *line, const char *key);
const char *config_value(const struct config *config, const char *key);
char *config_place(const struct config *config, int index);

#endif
