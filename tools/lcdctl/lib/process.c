// SPDX-License-Identifier: GPL-2.0-only
/* Which processes have a device open. */

#include <glob.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "process.h"
#include "text.h"

#define PROC	ROOT "/proc/"

static bool holds(const char *process, dev_t device)
{
	char *pattern = format("%s/fd/*", process), target[sizeof("/dev/")];
	glob_t files = { };
	bool found = false;
	struct stat file;

	/* A look at any other file could hang on a network disk. */
	glob(pattern, GLOB_NOSORT, NULL, &files);
	for (size_t i = 0; i < files.gl_pathc && !found; i++)
		found = readlink(files.gl_pathv[i], target, strlen("/dev/")) > 0 &&
			!strncmp(target, "/dev/", strlen("/dev/")) &&
			!stat(files.gl_pathv[i], &file) && S_ISCHR(file.st_mode) &&
			file.st_rdev == device;
	globfree(&files);
	free(pattern);
	return found;
}

/*
 * Returns a list such as "python3 (412), sleep (430)", from malloc(). It is empty if there
 * are none, and only root sees those of other users.
 */
char *process_holders(const char *node)
{
	char name[VALUE_SIZE], *plain;
	glob_t processes = { };
	struct string list;
	struct stat device;

	string_begin(&list);
	if (!stat(node, &device))
		glob(PROC "[0-9]*", 0, NULL, &processes);
	for (size_t i = 0; i < processes.gl_pathc; i++) {
		int pid = strtol(processes.gl_pathv[i] + strlen(PROC), NULL, 10);

		if (pid == getpid() || !holds(processes.gl_pathv[i], device.st_rdev))
			continue;
		read_value(processes.gl_pathv[i], "comm", name);
		plain = text_plain(name);
		fprintf(list.out, "%s%s (%d)", ftell(list.out) ? ", " : "", plain, pid);
		free(plain);
	}
	globfree(&processes);
	return string_end(&list);
}
