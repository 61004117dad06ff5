// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl key: waits for a key, and prints its name. */

#include <errno.h>
#include <string.h>

#include "commands.h"
#include "key.h"

static void check_keys(int error, const char *name)
{
	if (error == -ENOENT)
		errx(EXIT_FAILURE,
		     "no input device is called '%s'; /proc/bus/input/devices lists them", name);
	if (error == -EACCES)
		errx(EXIT_FAILURE, "you may not read the keys of '%s'; see 'ls -l /dev/input'",
		     name);
	if (error == -EBUSY)
		errx(EXIT_FAILURE, "another program has taken the keys of '%s'", name);
	if (error == -ENOTTY || error == -EINVAL)
		errx(EXIT_FAILURE, "%s is not an input device", name);
	if (error)
		errx(EXIT_FAILURE, "%s: %s", name, strerror(-error));
}

void need_keys(struct keys *keys, const struct options *options)
{
	struct display lcd;
	int error;

	need_seconds("--timeout", options->timeout);
	*keys = (struct keys){ };
	for (const char **name = options->all_keys; *name; name++)
		check_keys(keys_add(keys, *name), *name);
	if (options->keys)
		return;

	need_display(&lcd, options->display);
	error = keys_add_buttons(keys, lcd.name);
	if (error == -ENOENT)
		errx(EXIT_FAILURE, "%s has no buttons; name an input device with --keys", lcd.name);
	check_keys(error, lcd.name);
}

/* Returns an enum key, or a negative number after the timeout or a message. */
int next_key(struct keys *keys, const struct options *options)
{
	long long ms = need_seconds("--timeout", options->timeout);
	int key = keys_wait(keys, ms ? now_ms() + ms : NEVER);

	if (key < 0 && key != -ETIMEDOUT)
		warnx("the keys have gone away: %s", strerror(-key));
	return key;
}

int command_key(const struct options *options, char **args)
{
	struct keys keys;
	int key;

	need_keys(&keys, options);
	key = next_key(&keys, options);
	if (key >= 0)
		puts(key_names[key]);
	fflush(stdout);
	keys_close(&keys);
	return key < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
