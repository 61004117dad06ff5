// SPDX-License-Identifier: GPL-2.0-only
/* A Raspberry Pi's config.txt, read as its firmware reads it. */

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "config.h"
#include "text.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"

/* The first row that matches the board's name has the filters that it passes. */
static const struct board {
	const char *name;
	const char *filters;
} boards[] = {
	{ "Compute Module 5*", "pi5 cm5" },
	{ "500*", "pi5 pi500" },
	{ "5 *", "pi5" },
	{ "Compute Module 4S*", "pi4 cm4s" },
	{ "Compute Module 4*", "pi4 cm4" },
	{ "400*", "pi4 pi400" },
	{ "4 *", "pi4" },
	{ "Compute Module 3 Plus*", "pi3 pi3+ cm3+" },
	{ "Compute Module 3*", "pi3 cm3" },
	{ "3 Model ? Plus*", "pi3 pi3+" },
	{ "3 Model ?+*", "pi3 pi3+" },
	{ "3 *", "pi3" },
	{ "2 *", "pi2" },
	{ "Zero 2*", "pi0 pi0w pi02" },
	{ "Zero W*", "pi0 pi0w" },
	{ "Zero*", "pi0" },
	{ "Compute Module Rev*", "pi1 cm1" },
	{ "Model *", "pi1" },
};

/* A filter replaces the last one of its kind, and only [all] ends the others. */
struct reader {
	struct config *config;
	const struct board *board;
	char filter[FILTER_SIZE];
	bool other_board, other_serial, none, in_doubt;
	int scope;
};

const char *config_folder(void)
{
	if (!exists(ROOT "/boot/firmware/config.txt") && exists(ROOT "/boot/config.txt"))
		return ROOT "/boot";
	return ROOT "/boot/firmware";
}

const char *config_path(void)
{
	return strcmp(config_folder(), ROOT "/boot") ? ROOT "/boot/firmware/config.txt" :
						       ROOT "/boot/config.txt";
}

/* Ubuntu has the overlays in current/. */
bool overlay_is_installed(const char *overlay)
{
	return exists("%s/overlays/%s.dtbo", config_folder(), overlay) ||
	       exists("%s/current/overlays/%s.dtbo", config_folder(), overlay);
}

static const struct board *find_board(void)
{
	char model[VALUE_SIZE];

	read_value(DEVICE_TREE, "model", model);
	for (size_t i = 0; starts_with(model, "Raspberry Pi ") && i < ARRAY_SIZE(boards); i++)
		if (!fnmatch(boards[i].name, model + strlen("Raspberry Pi "), 0))
			return &boards[i];
	return NULL;
}

/* @filter is like pi4. */
bool board_matches(const char *filter)
{
	const struct board *board = find_board();

	return board && has_word(board->filters, filter);
}

/* Leaves the whole file in @text, or NULL if there is none. Returns a negative errno, or 0. */
int config_read_text(const char *path, char **text)
{
	int fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	struct stat file;
	long length;

	*text = NULL;
	if (fd < 0)
		return errno == ENOENT ? 0 : -errno;

	if (fstat(fd, &file) || !S_ISREG(file.st_mode)) {
		length = -EINVAL;
	} else if (file.st_size > CONFIG_SIZE) {
		length = -EFBIG;
	} else {
		*text = zeroes(file.st_size + 2);
		length = read_fully(fd, *text, file.st_size + 1);
	}
	close(fd);

	if (length >= 0 && length != file.st_size)
		length = -EIO;
	if (length >= 0 && (long)strlen(*text) != length)
		length = -EILSEQ;
	if (length >= 0)
		return 0;
	free(*text);
	*text = NULL;
	return length;
}

/* Reads a file's text, and none of its lines. */
bool config_add_file(struct config *config, const char *path)
{
	const char *reason = "too many files are included";
	char *text, *plain;

	if (config->file_count < CONFIG_FILES) {
		int error = config_read_text(path, &text);

		if (!error) {
			config->files[config->file_count++] =
				(struct config_file){ copy_string(path), text };
			return true;
		}
		reason = error == -EILSEQ ? "it has zero bytes in it; save it as UTF-8 text" :
			 error == -EINVAL ? "it is no ordinary file" : strerror(-error);
	}

	plain = text_plain(path);
	config->problem = format("%s cannot be read: %s", plain, reason);
	free(plain);
	return false;
}

/* FAT has many spellings for one file. */
static bool has_file(const struct config *config, const char *path)
{
	struct stat file, other;

	for (int i = 0; i < config->file_count; i++)
		if (!strcmp(path, config->files[i].path) ||
		    (!stat(path, &file) && !stat(config->files[i].path, &other) &&
		     file.st_dev == other.st_dev && file.st_ino == other.st_ino))
			return true;
	return false;
}

static void take_filter(struct reader *reader, char *name)
{
	bool is_model = !fnmatch("pi[0-9]*", name, 0) || !fnmatch("cm[0-9]*", name, 0);
	char serial[VALUE_SIZE];

	name[strcspn(name, "]")] = '\0';
	snprintf(reader->filter, sizeof(reader->filter), "[%s]", name);

	/* This is a model filter too, so it ends the last one. */
	if (starts_with(name, "board-type="))
		reader->other_board = false;

	if (!strcasecmp(name, "all"))
		*reader = (struct reader){ reader->config, reader->board, .scope = reader->scope };
	else if (!strcasecmp(name, "none"))
		reader->none = true;
	else if (is_model && reader->board)
		reader->other_board = !has_word(reader->board->filters, name);
	else if (starts_with(name, "0x") && read_value(DEVICE_TREE, "serial-number", serial))
		reader->other_serial = (u32)(strtoull(name, NULL, 16) ^ strtoull(serial, NULL, 16));
	else
		reader->in_doubt = true;
}

static void take_setting(struct reader *reader, struct config_line line, char *text)
{
	struct config *config = reader->config;
	size_t length = strcspn(text, "= \t");
	char *value = text + length + !!text[length];

	for (char *c = value; *c; c++)
		if (strchr(" \t", *c) && c[1] == '#')
			*c = '\0';
	text[length] = '\0';
	if (!strcmp(text, "device_tree_overlay"))
		text = "dtoverlay";
	if (!strcmp(text, "device_tree_param"))
		text = "dtparam";

	line.key = copy_string(text);
	line.value = copy_string(trim(value));
	line.is_cut = length + 1 + strlen(line.value) > CONFIG_LINE;
	line.applies = !reader->other_board && !reader->other_serial && !reader->none;
	line.in_doubt = reader->in_doubt;
	line.scope = reader->scope;
	memcpy(line.filter, reader->filter, FILTER_SIZE);
	if (line_is(&line, "dtoverlay"))
		reader->scope = config->count;

	config->lines = make_room(config->lines, config->count, sizeof(line));
	config->lines[config->count++] = line;
}

static void read_lines(struct reader *reader);

/* An included file is as if its lines stood there, so its filters and overlays last beyond it. */
static void include(struct reader *reader, const char *name)
{
	char *path = format("%s/%s", config_folder(), name);

	if (*name && !has_file(reader->config, path) && config_add_file(reader->config, path))
		read_lines(reader);
	free(path);
}

/* Those of the file that was added last */
static void read_lines(struct reader *reader)
{
	struct config *config = reader->config;
	struct config_line line = { .file = config->file_count - 1 };
	const char *text = config->files[line.file].text;

	if (text && starts_with(text, BYTE_ORDER_MARK))
		line.end = strlen(BYTE_ORDER_MARK);
	while (text && text[line.end] && !config->problem) {
		char *copy, *words;

		line.number++;
		line.start = line.end;
		for (line.stop = line.start; !strchr("\r\n", text[line.stop]);)
			line.stop++;
		line.end = line.stop + (text[line.stop] == '\r');
		line.end += text[line.end] == '\n';

		copy = memcpy(zeroes(line.stop - line.start + 1), text + line.start,
			      line.stop - line.start);
		words = trim(copy);
		if (*words == '[') {
			take_filter(reader, words + 1);
		} else if (*words && *words != '#') {
			take_setting(reader, line, words);
			if (line_is(&config->lines[config->count - 1], "include"))
				include(reader, config->lines[config->count - 1].value);
		}
		free(copy);
	}
	config->files[line.file].ends_filtered = reader->filter[0];
}

/* For a @config that has the text of one file, and nothing else */
bool config_parse(struct config *config)
{
	struct reader reader = { config, find_board(), .scope = -1 };

	read_lines(&reader);
	return !config->problem;
}

/* A file that is not there counts as empty. @config must be freed, even if this fails. */
bool config_read(struct config *config, const char *path)
{
	*config = (struct config){ };
	return config_add_file(config, path) && config_parse(config);
}

/* Raspberry Pi OS leaves a note in /boot/config.txt, which the firmware never sees. */
bool config_has_moved(const struct config *config)
{
	const char *text = config->file_count ? config->files[0].text : NULL;

	return text && !strcmp(config->files[0].path, ROOT "/boot/config.txt") &&
	       strstr(text, "DO NOT EDIT") && strstr(text, "/boot/firmware/config.txt");
}

void config_free(struct config *config)
{
	for (int i = 0; i < config->file_count; i++) {
		free(config->files[i].path);
		free(config->files[i].text);
	}
	for (int i = 0; i < config->count; i++) {
		free(config->lines[i].key);
		free(config->lines[i].value);
	}
	free(config->lines);
	free(config->problem);
}

/* Whether it has this key, and applies */
bool line_is(const struct config_line *line, const char *key)
{
	return line->applies && !strcmp(line->key, key);
}

/* The last line wins. NULL if there is none. */
const char *config_value(const struct config *config, const char *key)
{
	for (int i = config->count; i--;)
		if (line_is(&config->lines[i], key))
			return config->lines[i].value;
	return NULL;
}

/* Such as "config.txt, line 12, under [pi4]", from malloc() */
char *config_place(const struct config *config, int index)
{
	const struct config_line *line = &config->lines[index];
	char *place = format("%s, line %d%s%s", last_component(config->files[line->file].path),
			     line->number, *line->filter ? ", under " : "", line->filter);
	char *plain = text_plain(place);

	free(place);
	return plain;
}
