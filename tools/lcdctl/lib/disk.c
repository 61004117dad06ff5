// SPDX-License-Identifier: GPL-2.0-only
/* How full a file system is, as df counts: what is kept for root is neither used nor free. */

#include <mntent.h>
#include <string.h>
#include <sys/statvfs.h>

#include "file.h"
#include "host.h"

static size_t without_last_slashes(const char *path)
{
	size_t length = strlen(path);

	while (length && path[length - 1] == '/')
		length--;
	return length;
}

/* The length of the longest mount point in a table that has @path in it; 0 for the root. */
static size_t mount_point_length(const char *table, const char *path)
{
	FILE *file = setmntent(table, "r");
	const struct mntent *entry;
	size_t longest = 0;

	if (!file)
		return 0;
	while ((entry = getmntent(file))) {
		size_t length = without_last_slashes(entry->mnt_dir);

		if (!strncmp(path, entry->mnt_dir, length) &&
		    (!path[length] || path[length] == '/') && strcmp(entry->mnt_type, "autofs"))
			longest = max(longest, length);
	}
	endmntent(file);
	return longest;
}

/* The empty folder of a disk that is not mounted would give the figures of another disk. */
static bool measure(const char *path, struct statvfs *disk)
{
	return !statvfs(path, disk) && disk->f_blocks &&
	       mount_point_length(ROOT "/etc/fstab", path) <=
	       mount_point_length(ROOT "/proc/self/mounts", path);
}

static double round_up(double number)
{
	double whole = (unsigned long long)number;

	return whole + (number > whole);
}

void host_disk(struct facts *facts, const char *argument, struct value *value)
{
	struct statvfs disk;
	double used, percent;

	if (!measure(argument ?: "/", &disk))
		return;
	used = disk.f_blocks - disk.f_bfree;
	percent = used ? round_up(100 * used / (used + disk.f_bavail)) : 0;
	value_number(value, percent, "%.0f%%", percent);
}

/* As df -h: rounded up, and with one decimal below 10 */
void host_free(struct facts *facts, const char *argument, struct value *value)
{
	const char *unit = "KMGTP";
	struct statvfs disk;
	double bytes, size;

	if (!measure(argument ?: "/", &disk))
		return;
	bytes = (double)disk.f_bavail * disk.f_frsize;
	for (size = bytes / 1024; round_up(size) >= 1024 && unit[1]; size /= 1024)
		unit++;

	if (!bytes)
		value_number(value, 0, "0");
	else if (round_up(size * 10) < 100)
		value_number(value, bytes, "%.1f%c", round_up(size * 10) / 10, *unit);
	else
		value_number(value, bytes, "%.0f%c", round_up(size), *unit);
}
