// SPDX-License-Identifier: GPL-2.0-only
/* A display's device file, and the input device of its buttons. */

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <limits.h>
#include <linux/input.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "device.h"
#include "lcdd.h"

static const char *const key_names[] = {
	[KEY_UP] = "Up", [KEY_DOWN] = "Down", [KEY_LEFT] = "Left", [KEY_RIGHT] = "Right",
	[KEY_ENTER] = "Enter",
};

/* The buttons and the display are children of one I2C device. */
static int open_keys(int display)
{
	char path[PATH_MAX];
	struct stat file;
	glob_t found;
	int fd;

	if (fstat(display, &file))
		return -1;

	snprintf(path, sizeof(path), "/sys/dev/char/%u:%u/device/input/input*/event*",
		 major(file.st_rdev), minor(file.st_rdev));
	if (glob(path, 0, NULL, &found))
		return -1;

	snprintf(path, sizeof(path), "/dev/input/%s", basename(found.gl_pathv[0]));
	globfree(&found);

	fd = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
	if (fd < 0)
		report(REPORT_WARNING, "textlcd: the buttons will not work: %s: %s", path,
		       strerror(errno));

	return fd;
}

/* Returns 0 or a negative error number. */
int device_open(struct device *device)
{
	int fd = open(device->path, O_WRONLY | O_NOCTTY | O_CLOEXEC);
	struct winsize size;

	if (fd < 0)
		return -errno;

	if (isatty(fd) || ioctl(fd, TIOCGWINSZ, &size)) {
		close(fd);
		return -ENODEV;
	}

	device->fd = fd;
	device->keys = open_keys(fd);
	device->columns = size.ws_col;
	device->rows = size.ws_row;

	return 0;
}

void device_close(struct device *device)
{
	if (device->fd >= 0)
		close(device->fd);
	if (device->keys >= 0)
		close(device->keys);
	device->fd = -1;
	device->keys = -1;
}

/* A file is of no more use once its display was removed from the driver, even if it returns. */
bool device_is_open(const struct device *device)
{
	struct winsize size;

	return device->fd >= 0 && !ioctl(device->fd, TIOCGWINSZ, &size);
}

/* Returns LCDd's name for the next key that was pressed, or NULL. It does not wait. */
const char *device_read_key(const struct device *device)
{
	struct input_event event;

	while (device->keys >= 0 && read(device->keys, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_KEY && event.value &&
		    event.code < sizeof(key_names) / sizeof(*key_names))
			return key_names[event.code];

	return NULL;
}
