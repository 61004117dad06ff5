// SPDX-License-Identifier: GPL-2.0-only
/*
 * The files in /run/textlcd. One is read when its writer closes it or it is moved into place,
 * so it never shows half written. No link is followed, and only ordinary files are opened.
 */

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "spool.h"
#include "text.h"

#define NEXT	"next"

#define WRITTEN	(IN_CLOSE_WRITE | IN_MOVED_TO)
#define REMOVED	(IN_DELETE | IN_MOVED_FROM)
#define EVENTS	(WRITTEN | REMOVED | IN_CREATE | IN_MODIFY | IN_ATTRIB | IN_MOVE_SELF)

/* A writer that never rests gets this many reads of the queue at a time. */
#define MAX_READS	16

/* The others are what editors and careful writers leave beside a file. */
bool spool_takes_name(const char *name)
{
	return *name && *name != '.' && name[strlen(name) - 1] != '~' && !strchr(name, '/');
}

const struct entry *folder_find(const struct folder *folder, const char *name)
{
	for (int i = 0; i < folder->count; i++)
		if (!strcmp(folder->entries[i].name, name))
			return &folder->entries[i];
	return NULL;
}

static struct entry *find(struct folder *folder, const char *name)
{
	return (struct entry *)folder_find(folder, name);
}

static void forget(struct folder *folder, struct entry *entry)
{
	free(entry->name);
	free(entry->text);
	memmove(entry, entry + 1, (--folder->count - (entry - folder->entries)) * sizeof(*entry));
}

/* Marks a file to be read. A full folder keeps the files that it has. */
static void mark(struct folder *folder, const char *name)
{
	struct entry *entry = find(folder, name);

	if (!entry && folder->count == FOLDER_FILES) {
		folder->overfull = true;
		return;
	}
	if (!entry) {
		entry = &folder->entries[folder->count++];
		for (; entry > folder->entries && strcmp(entry[-1].name, name) > 0; entry--)
			entry[0] = entry[-1];
		*entry = (struct entry){ .name = copy_string(name) };
	}
	entry->closed = true;
}

static bool is_content(const struct spool *spool, const struct folder *folder, const char *name)
{
	return spool_takes_name(name) &&
	       !(folder == &spool->folders[VALUES] && has_word(NEXT " screens alerts", name));
}

static bool look_at(const struct folder *folder, const char *name, struct stat *file)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", folder->path, name);
	return !lstat(path, file);
}

/* Marks the files that are not known yet, or with @again all of them. */
static void scan(struct spool *spool, struct folder *folder, bool again)
{
	int fd = open(folder->path, O_RDONLY | O_DIRECTORY | O_NOFOLLOW);
	DIR *dir = fd < 0 ? NULL : fdopendir(fd);
	const struct dirent *file;
	struct stat unused;

	for (int i = folder->count - 1; i >= 0; i--)
		if (!dir || !look_at(folder, folder->entries[i].name, &unused))
			forget(folder, &folder->entries[i]);
		else
			folder->entries[i].closed |= again;

	folder->overfull = false;
	while (dir && !folder->overfull && (file = readdir(dir)))
		if (is_content(spool, folder, file->d_name) && !find(folder, file->d_name))
			mark(folder, file->d_name);
	folder->told &= folder->overfull;
	if (dir)
		closedir(dir);
}

static void take_file_event(struct folder *folder, const struct inotify_event *event)
{
	struct entry *entry = find(folder, event->name);
	struct stat file;

	/* A link or a FIFO has no writer to close it, and chmod can mend a file. */
	if (event->mask & WRITTEN || (event->mask & IN_ATTRIB && entry && entry->problem) ||
	    (event->mask & IN_CREATE && look_at(folder, event->name, &file) &&
	     (!S_ISREG(file.st_mode) || file.st_nlink > 1))) {
		mark(folder, event->name);
	} else if (event->mask & IN_MODIFY && entry) {
		entry->closed = false;
		entry->disturbed = true;
	} else if (event->mask & REMOVED && entry) {
		forget(folder, entry);
	}
}

static void take_event(struct spool *spool, const struct inotify_event *event)
{
	for (struct folder *folder = spool->folders; folder < spool->folders + FOLDERS; folder++) {
		if (event->mask & IN_Q_OVERFLOW) {
			scan(spool, folder, true);
		} else if (event->wd != folder->watch) {
			continue;
		} else if (event->mask & (IN_IGNORED | IN_MOVE_SELF)) {
			inotify_rm_watch(spool->events, folder->watch);
			folder->watch = -1;
		} else if (event->len && is_content(spool, folder, event->name)) {
			take_file_event(folder, event);
		} else if (event->len && event->mask & WRITTEN && !strcmp(event->name, NEXT)) {
			spool->nexts++;
		}
	}
}

static void take_events(struct spool *spool)
{
	static int buffer[2048];
	const struct inotify_event *event;
	long size = 1;

	for (int i = 0; i < MAX_READS && size > 0; i++) {
		size = read(spool->events, buffer, sizeof(buffer));
		for (long at = 0; at < size; at += sizeof(*event) + event->len) {
			event = (void *)buffer + at;
			take_event(spool, event);
		}
	}
}

/* Of a value, only the last line with text counts. */
static void keep_last_line(char *text)
{
	char *last = trim(text);

	last = trim(strrchr(last, '\n') ?: last);
	memmove(text, last, strlen(last) + 1);
}

/* A value is read from its end, so that a program may append to it. */
static const char *read_text(int fd, off_t size, bool is_value, char **text)
{
	char bytes[SPOOL_FILE_SIZE + 1];
	off_t start = is_value ? max_t(off_t, size - SPOOL_FILE_SIZE, 0) : 0;
	long length = pread(fd, bytes, sizeof(bytes), start), first = 0;
	wchar_t *decoded;

	if (length < 0)
		return strerror(errno);
	if (length > SPOOL_FILE_SIZE)
		length = text_whole_length(bytes, SPOOL_FILE_SIZE);
	while (start && first < length && (bytes[first] & 0xc0) == 0x80)
		first++;

	decoded = text_decode(bytes + first, length - first);
	if (!decoded)
		return "it " NOT_UTF8;
	text_clean(decoded);
	*text = text_encode(decoded, wcslen(decoded));
	free(decoded);
	if (is_value)
		keep_last_line(*text);
	return NULL;
}

/* Returns why the file cannot be used, or NULL. */
static const char *read_entry(const struct folder *folder, bool is_value, struct entry *entry)
{
	int dir = open(folder->path, O_PATH | O_DIRECTORY | O_NOFOLLOW), fd = -1;
	const char *problem = "it is not an ordinary file";
	struct stat file;

	if (!fstatat(dir, entry->name, &file, AT_SYMLINK_NOFOLLOW) && S_ISREG(file.st_mode)) {
		fd = openat(dir, entry->name, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_NOCTTY);
		if (fd < 0)
			problem = "the group video cannot read it";
		else if (!fstat(fd, &file) && S_ISREG(file.st_mode))
			problem = read_text(fd, file.st_size, is_value, &entry->text);
		entry->written_at = now_ms() - MS_PER_S * max_t(long long, 0,
								time(NULL) - file.st_mtime);
	}
	close(fd);
	close(dir);
	return problem;
}

/* The next writer may have emptied the file already. Then the old text stays until it closes. */
static void refresh(struct spool *spool, struct folder *folder, struct entry *entry)
{
	struct entry fresh = { .name = copy_string(entry->name) };

	entry->closed = false;
	entry->disturbed = false;
	fresh.problem = read_entry(folder, folder == &spool->folders[VALUES], &fresh);
	take_events(spool);

	entry = find(folder, fresh.name);
	if (entry && !entry->disturbed) {
		fresh.told = entry->told && fresh.problem;
		fresh.closed = entry->closed;
		free(entry->name);
		free(entry->text);
		*entry = fresh;
	} else {
		free(fresh.name);
		free(fresh.text);
	}
}

static struct entry *first_closed(struct folder *folder, int start)
{
	for (int i = 0; i < folder->count; i++)
		if (folder->entries[(start + i) % folder->count].closed)
			return &folder->entries[(start + i) % folder->count];
	return NULL;
}

void spool_update(struct spool *spool)
{
	take_events(spool);
	for (struct folder *folder = spool->folders; folder < spool->folders + FOLDERS; folder++) {
		struct entry *entry;

		if (folder->watch < 0) {
			folder->watch = inotify_add_watch(spool->events, folder->path,
							  EVENTS | IN_ONLYDIR | IN_DONT_FOLLOW);
			scan(spool, folder, true);
		} else if (folder->overfull && folder->count < FOLDER_FILES) {
			scan(spool, folder, false);
		}
		for (int i = 0; i < 2 * FOLDER_FILES && (entry = first_closed(folder, i)); i++)
			refresh(spool, folder, entry);
	}
}

void spool_open(struct spool *spool)
{
	*spool = (struct spool){
		.events = inotify_init1(IN_NONBLOCK | IN_CLOEXEC),
		.folders = {
			[VALUES] = { .path = SPOOL, .watch = -1 },
			[SCREENS] = { .path = SPOOL "/screens", .watch = -1 },
			[ALERTS] = { .path = SPOOL "/alerts", .watch = -1 },
		},
	};
	spool_update(spool);
}

void spool_close(struct spool *spool)
{
	for (struct folder *folder = spool->folders; folder < spool->folders + FOLDERS; folder++)
		while (folder->count)
			forget(folder, folder->entries);
	close(spool->events);
}
