// SPDX-License-Identifier: GPL-2.0-only
/*
 * noise SEED COUNT LCD SIM
 *
 * Sends every byte in every place where an escape takes one, then COUNT random
 * streams, and prints once each instruction that reached the chip. Frames with a
 * restart are left out: that is a fixed sequence, which the simulator checks.
 */

#include "helper.h"

static const char *const fragments[] = {
	"\033[L", "\033[L", "\033[L", "\033[LG", "\033[LX", "\033[Lx", "\033[", "\033]", "\033",
	"y", ";", ";", "\n", "\f", "\r", "\b", "0", "1", "9", "ff", "é", "Ж", "█",
};

static char counters[64];
static const char *sim;
static int fd;

static void send(const char *text, size_t len)
{
	static char seen[16384] = "\n", log[16384];
	long restarts = get_number(counters, "restarts");
	char line[64], *event, *rest = log;

	put(sim, "reset", "log");
	if (write(fd, text, len) != (ssize_t)len)
		err(1, "write");
	if (get_number(counters, "restarts") != restarts)
		return;

	get(sim, "log", log, sizeof(log));
	while ((event = strsep(&rest, "\n")) && *event) {
		snprintf(line, sizeof(line), "\n%s\n", strchr(event, ' ') + 1);
		if (!strstr(seen, line)) {
			strcat(seen, line + 1);
			fputs(line + 1, stdout);
		}
	}
}

static void send_every_byte(void)
{
	char text[1024];
	int byte, len = 0;

	for (byte = 0; byte < 256; byte++) {
		len += sprintf(text + len, "\033[L%c\n\033%c\n\033[%c\n\033[Lx%dy%d;%c", byte, byte,
			       byte, byte % 8 * 2, byte / 8 % 2, byte);
		len += sprintf(text + len, "\033[LX%02x;\033[LG%d%02x;", byte, byte % 8, byte);
		if (byte % 8 == 7) {
			send(text, len);
			len = 0;
		}
	}
}

static void send_random(unsigned long long *seed)
{
	char text[1024];
	int i, len = 0;

	for (i = 0; i < 60; i++) {
		unsigned int fragment = draw(seed, 2 * ARRAY_SIZE(fragments));

		if (fragment < ARRAY_SIZE(fragments))
			len += sprintf(text + len, "%s", fragments[fragment]);
		else
			text[len++] = draw(seed, draw(seed, 2) ? 128 : 256);
	}
	send(text, len);
}

int main(int argc, char **argv)
{
	unsigned long long seed;
	int count;

	if (argc != 5)
		errx(2, "usage: noise SEED COUNT LCD SIM");

	seed = strtoull(argv[1], NULL, 0);
	snprintf(counters, sizeof(counters), "/sys/kernel/debug/textlcd%s", strrchr(argv[3], '/'));
	fd = open(argv[3], O_WRONLY | O_SYNC);
	sim = argv[4];

	send_every_byte();
	for (count = atoi(argv[2]); count; count--)
		send_random(&seed);

	return 0;
}
