// SPDX-License-Identifier: GPL-2.0-only
/* Replaces a file that the machine needs to boot, whole or not at all. */

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "setup.h"

#define DRAFT	".textlcd-draft-"

static void need_unchanged(const struct config_file *file)
{
	char *now;
	int error = config_read_text(file->path, &now);

	if (error)
		errx(EXIT_FAILURE, "%s cannot be read: %s", plain(file->path), strerror(-error));
	if (!keep(now) != !file->text || (now && strcmp(now, file->text)))
		errx(EXIT_FAILURE, "another program has changed %s; run setup again",
		     plain(file->path));
}

/*
 * Keeps every other setup waiting until the result is closed, and exits if a file is no longer
 * as it was read. The lock is on the folder, because a rename leaves a file's lock behind.
 */
int lock_boot_files(const struct boot *boot)
{
	const char *folder = boot->has_overlays ? config_folder() : RULES_FOLDER;
	int fd = open(folder, O_RDONLY | O_DIRECTORY | O_CLOEXEC);

	if (fd < 0 || flock(fd, LOCK_EX)) {
		stop_if_interrupted();
		err(EXIT_FAILURE, "%s", folder);
	}
	for (int i = 0; i < boot->count; i++)
		for (int j = 0; j < boot->files[i].config.file_count; j++)
			need_unchanged(&boot->files[i].config.files[j]);
	return fd;
}

/* Those of a setup that was killed */
static void remove_drafts(const char *path)
{
	glob_t drafts = { };

	glob(phrase("%s" DRAFT "??????", path), 0, NULL, &drafts);
	for (size_t i = 0; i < drafts.gl_pathc; i++)
		unlink(drafts.gl_pathv[i]);
	globfree(&drafts);
}

static bool write_all(int fd, const char *text)
{
	for (long done, left = strlen(text); left; text += done, left -= done) {
		done = write(fd, text, left);
		if (done < 0)
			return false;
	}
	return true;
}

/* Returns the name of a new file that is on the disk, or NULL with the reason in errno. */
static const char *write_draft(const char *path, const char *text, const struct stat *like)
{
	char *draft = format("%s" DRAFT "XXXXXX", path);
	int fd = mkstemp(draft), error = 0;

	keep(draft);
	if (fd < 0)
		return NULL;

	/* FAT has no owners and no modes, and may refuse both. */
	if ((fchown(fd, like->st_uid, like->st_gid) || fchmod(fd, like->st_mode & 0777)) &&
	    errno == EIO)
		error = errno;
	if (!write_all(fd, text) || fsync(fd))
		error = errno;
	if (close(fd) && !error)
		error = errno;
	errno = error;
	return error ? NULL : draft;
}

static bool sync_path(const char *path)
{
	int fd = open(path, O_RDONLY | O_CLOEXEC);
	bool done = fd >= 0 && !fsync(fd);

	if (fd >= 0)
		close(fd);
	return done;
}

/* On FAT, a file's size and place reach its new name only when the file itself is synced. */
static void sync_renamed(const char *path)
{
	const char *folder = phrase("%.*s", (int)(last_component(path) - path), path);

	if (!sync_path(path) || !sync_path(folder))
		warn("%s may not be on the disk yet", plain(path));
}

/* An earlier copy is never overwritten. */
static const char *keep_copy(const char *path, const char *text, const struct stat *like)
{
	const char *draft = write_draft(path, text, like), *copy;
	struct stat other;
	int number = 0;

	if (!draft)
		return NULL;
	do
		copy = phrase("%s.before-textlcd-%d", path, ++number);
	while (!lstat(copy, &other));
	if (errno != ENOENT || rename(draft, copy))
		return NULL;
	sync_renamed(copy);
	return copy;
}

/* The caller has the lock. */
void replace_file(const struct config_file *file, const char *text)
{
	const char *path = file->path, *copy = NULL, *draft = NULL;
	struct stat old = { .st_mode = 0644, .st_uid = -1, .st_gid = -1 };
	int held = -1;

	if (file->text && !lstat(path, &old) && S_ISLNK(old.st_mode))
		path = keep(realpath(path, NULL)) ?: path;
	remove_drafts(path);

	/* FAT frees the old file's clusters when it is closed, so that must follow the sync. */
	if (file->text)
		held = open(path, O_RDONLY | O_CLOEXEC);
	if (held >= 0 && !fstat(held, &old))
		copy = keep_copy(path, file->text, &old);
	if (copy || !file->text)
		draft = write_draft(path, text, &old);

	if (!draft || rename(draft, path)) {
		int error = errno;

		remove_drafts(path);
		if (copy)
			unlink(copy);
		errx(EXIT_FAILURE, "%s was not changed: %s", plain(path), strerror(error));
	}
	sync_renamed(path);
	if (held >= 0)
		close(held);

	printf("Wrote %s.\n", plain(path));
	if (copy)
		printf("The old file is kept as %s.\n", plain(copy));
}
