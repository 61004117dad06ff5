// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl info --follow: one loop, which wakes each second and when a file is written. */

#include <errno.h>
#include <malloc.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

#include "info.h"

/* How long a screen waits for a disk or a sensor that it has not shown lately */
#define PATIENCE_MS	100

/* The least time between two looks at the files, so that no writer makes the service spin */
#define BREATHER_MS	100

static bool stopped;

/* The mask for the waits. At all other times, the signals that stop the service are blocked. */
static sigset_t while_waiting;

static void stop(int signal)
{
	stopped = true;
}

/* Under nohup, a hang-up stays ignored. */
static void catch_signals(void)
{
	static const int signals[] = { SIGHUP, SIGINT, SIGTERM };
	sigset_t blocked;

	sigemptyset(&blocked);
	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		sigaddset(&blocked, signals[i]);
	sigprocmask(SIG_BLOCK, &blocked, NULL);
	sigemptyset(&while_waiting);

	for (size_t i = 0; i < ARRAY_SIZE(signals); i++)
		if (signal(signals[i], stop) == SIG_IGN && signals[i] == SIGHUP)
			signal(SIGHUP, SIG_IGN);
	signal(SIGPIPE, SIG_IGN);
}

/* Returns whether @file, which may be NULL, can be read. */
static bool wait_for(struct pollfd *file, int ms)
{
	const struct timespec timeout = { ms / MS_PER_S, ms % MS_PER_S * 1000000 };

	return ppoll(file, !!file, &timeout, &while_waiting) > 0;
}

/* Any edit, chmod or rename changes a file's ctime. */
static bool settings_changed(const struct info *info, struct stat *seen)
{
	struct stat now = { };
	bool changed;

	if (!stat(info->options->config ?: SETTINGS_PATH, &now) && S_ISFIFO(now.st_mode))
		return false;
	changed = now.st_ino != seen->st_ino || now.st_size != seen->st_size ||
		  memcmp(&now.st_ctim, &seen->st_ctim, sizeof(now.st_ctim));
	*seen = now;
	return changed && !info->from_arguments;
}

/* A row that now goes to other programs must not keep an old time. */
static void read_settings_again(struct info *info)
{
	bool was_foreign[MAX_ROWS];

	memcpy(was_foreign, info->screens.foreign, sizeof(was_foreign));
	info_read_settings(info);
	for (int row = 0; row < info->lcd.rows; row++)
		if (info->screens.foreign[row] && !was_foreign[row])
			glass_empty_row(info, row);

#ifdef __GLIBC__
	/* The old screens leave gaps in the heap, which glibc would keep. */
	malloc_trim(0);
#endif
}

/* Returns when the light needs it again. */
static long long update(struct info *info)
{
	struct news news;
	int nexts, error;

	spool_update(&info->spool);
	info_tell_of_files(info);
	nexts = info->spool.nexts;
	info->spool.nexts = 0;
	if (nexts && light_take_next(info))
		nexts--;

	news = turns_update(info, nexts, glass_scroll_ms(info));
	error = glass_show(info, info->turns.now);
	if (error && error != -EIO)
		display_failed(&info->lcd, error);
	return light_update(info, news);
}

/* A clock on the display changes when the real one does. */
static int timeout_ms(long long deadline)
{
	struct timespec now;
	int ms;

	clock_gettime(CLOCK_REALTIME, &now);
	ms = MS_PER_S - now.tv_nsec / 1000000;
	return deadline == NEVER ? ms : min(ms, ms_until(deadline));
}

/* When it is stopped it empties its rows, since an old address or time would mislead. */
int info_follow(struct info *info)
{
	struct pollfd files = { .fd = info->spool.events, .events = POLLIN };
	struct stat settings = { };
	long long files_at = 0;

	catch_signals();
	info->facts.patience_ms = PATIENCE_MS;
	settings_changed(info, &settings);
	if (!info->from_arguments)
		info_read_settings(info);
	light_start(info);

	while (!stopped) {
		if (wait_for(&files, timeout_ms(update(info)))) {
			wait_for(NULL, ms_until(files_at + BREATHER_MS));
			files_at = now_ms();
		}
		if (settings_changed(info, &settings))
			read_settings_again(info);
	}

	glass_show(info, NULL);
	light_stop(info);
	return EXIT_SUCCESS;
}
