// SPDX-License-Identifier: GPL-2.0-only
/* Input devices. They are grabbed while they are open, so that the console gets no keys. */

#include <errno.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <linux/input.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "file.h"
#include "keys.h"

/* Buttons on GPIO pins do not repeat, so all repeats are made here. */
#define REPEAT_DELAY_MS	500
#define REPEAT_MS	150

#define RELEASE_MS	2000
#define RELEASE_STEP_MS	20

const char *const key_names[KEYS] = { "up", "down", "left", "right", "enter", "back" };

static const unsigned short codes[KEYS][4] = {
	[UP] = { KEY_UP },
	[DOWN] = { KEY_DOWN },
	[LEFT] = { KEY_LEFT },
	[RIGHT] = { KEY_RIGHT },
	[ENTER] = { KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT },
	[BACK] = { KEY_BACK, KEY_ESC, KEY_EXIT, KEY_BACKSPACE },
};

/*
 * A device that repeats by itself is grabbed and let go only while its keys are up. Otherwise
 * the Enter that started the command, or that ends it, would repeat on the console.
 */
static void wait_for_release(int fd)
{
	unsigned char down[KEY_CNT / 8], none[sizeof(down)] = { };
	unsigned int repeat[2];

	if (ioctl(fd, EVIOCGREP, repeat))
		return;
	for (int ms = 0; ms < RELEASE_MS; ms += RELEASE_STEP_MS) {
		if (ioctl(fd, EVIOCGKEY(sizeof(down)), down) < 0 ||
		    !memcmp(down, none, sizeof(down)))
			return;
		poll(NULL, 0, RELEASE_STEP_MS);
	}
}

static bool is_open(const struct keys *keys, const char *path)
{
	struct stat new, old;

	for (int i = 0; i < keys->count; i++)
		if (!stat(path, &new) && !fstat(keys->devices[i].fd, &old) &&
		    new.st_dev == old.st_dev && new.st_ino == old.st_ino)
			return true;
	return false;
}

static int add_path(struct keys *keys, const char *path)
{
	int fd, error;

	if (is_open(keys, path))
		return 0;
	fd = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
	if (fd < 0)
		return -errno;

	wait_for_release(fd);
	if (ioctl(fd, EVIOCGRAB, 1)) {
		error = -errno;
		close(fd);
		return error;
	}
	keys->devices = make_room(keys->devices, keys->count, sizeof(*keys->devices));
	keys->devices[keys->count++] = (struct pollfd){ .fd = fd, .events = POLLIN };
	return 0;
}

/* Adds each device whose sysfs file @file matches. Returns -ENOENT if none does. */
static int add_matches(struct keys *keys, const char *file, const char *pattern)
{
	char value[VALUE_SIZE], path[PATH_MAX];
	int error = -ENOENT;
	glob_t dirs = { };

	glob(ROOT "/sys/class/input/event*", 0, NULL, &dirs);
	for (size_t i = 0; i < dirs.gl_pathc && (!error || error == -ENOENT); i++) {
		if (!read_value(dirs.gl_pathv[i], file, value) || fnmatch(pattern, value, 0))
			continue;
		snprintf(path, sizeof(path), ROOT "/dev/input/%s",
			 last_component(dirs.gl_pathv[i]));
		error = add_path(keys, path);
	}
	globfree(&dirs);
	return error;
}

int keys_add(struct keys *keys, const char *path_or_pattern)
{
	if (strchr(path_or_pattern, '/') && exists("%s", path_or_pattern))
		return add_path(keys, path_or_pattern);
	return add_matches(keys, "device/name", path_or_pattern);
}

/* The driver gives its buttons the display's name, such as lcd0, as their unique ID. */
int keys_add_buttons(struct keys *keys, const char *display)
{
	return add_matches(keys, "device/uniq", display);
}

/* Returns the key that an event presses, or KEYS. A knob turns down a list clockwise. */
static enum key take_event(struct keys *keys, const struct input_event *event)
{
	if (event->type == EV_REL && event->value)
		return event->value > 0 ? DOWN : UP;
	if (event->type != EV_KEY || !event->code)
		return KEYS;

	for (enum key key = 0; key < KEYS; key++) {
		for (size_t i = 0; i < ARRAY_SIZE(codes[key]); i++) {
			if (event->code != codes[key][i])
				continue;
			if (event->value == 1) {
				keys->held = key;
				keys->repeat_at = key <= DOWN ? now_ms() + REPEAT_DELAY_MS : 0;
				return key;
			}
			if (!event->value && key == keys->held)
				keys->repeat_at = 0;
		}
	}
	return KEYS;
}

/* Returns an enum key, -ETIMEDOUT, or -ENODEV if a device has gone. Up and down repeat. */
int keys_wait(struct keys *keys, long long deadline)
{
	for (;;) {
		for (int i = 0; i < keys->count; i++) {
			struct input_event event;
			enum key key;
			long length;

			while ((length = read(keys->devices[i].fd, &event, sizeof(event))) > 0) {
				key = take_event(keys, &event);
				if (key != KEYS)
					return key;
			}
			if (!length || errno != EAGAIN)
				return length ? -errno : -ENODEV;
		}

		if (keys->repeat_at && now_ms() >= keys->repeat_at) {
			keys->repeat_at = now_ms() + REPEAT_MS;
			return keys->held;
		}
		if (now_ms() >= deadline)
			return -ETIMEDOUT;
		poll(keys->devices, keys->count, ms_until(min(deadline, keys->repeat_at ?: NEVER)));
	}
}

void keys_close(struct keys *keys)
{
	for (int i = 0; i < keys->count; i++) {
		wait_for_release(keys->devices[i].fd);
		close(keys->devices[i].fd);
	}
	free(keys->devices);
	*keys = (struct keys){ };
}
