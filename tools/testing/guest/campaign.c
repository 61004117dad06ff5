// SPDX-License-Identifier: GPL-2.0-only
/*
 * campaign SEED COUNT LCD SYS SIM TWIN_LCD TWIN_SYS TWIN_SIM
 *
 * Strikes a panel with faults at random points of random traffic. Its twin gets
 * the same traffic, but no fault and no repair. Within one repair period of each
 * fault the two must look the same; then they must stay so through more traffic,
 * with no rule broken.
 *
 * Prints "fault KIND STRUCK SPOILED FAILED SLOWEST_MS" for each kind that struck.
 */

#include "traffic.h"

#define PERIOD_MS	2000
#define PERIOD		"2000"
#define POLL_MS		350

/* A frame that ends this long after a fault began after it, with the power back. */
#define CLEAR_MS	400

#define MAX_STEPS	16
#define MAX_REPORTS	2

struct display {
	int fd;
	const char *sys;
	const char *sim;
	char visible[32768];
};

/* A fault with a cure lasts until that is injected. */
static struct kind {
	const char *name;
	unsigned int limits[2];
	const char *cure;
	unsigned int struck, spoiled, failed;
	long slowest_ms;
} kinds[] = {
	{ .name = "stray-strobe", .limits = { 256, 2 } },
	{ .name = "lost-strobe" },
	{ .name = "flip-command", .limits = { 8 } },
	{ .name = "flip-data", .limits = { 8 } },
	{ .name = "cgram", .limits = { 48, 256 } },
	{ .name = "ddram", .limits = { 80, 256 } },
	{ .name = "brown-out" },
	{ .name = "power-off", .cure = "power-on" },
	{ .name = "unplug", .cure = "plug" },
	{ .name = "nak" },
	{ .name = "spi-error" },
	{ .name = "fail-call" },
	{ .name = "stuck-busy", .cure = "free-busy" },
	{ .name = "state-8bit" },
	{ .name = "state-4bit" },
	{ .name = "state-half", .limits = { 16 } },
	{ .name = "module-brown-out" },
	{ .name = "expander-brown-out" },
	{ .name = "light-brown-out" },
	{ .name = "light-unplug", .cure = "light-plug" },
	{ .name = "state-table" },
	{ .name = "state-oled" },
	{ .name = "state-argument", .limits = { 9 } },
	{ .name = "state-graphic" },
	{ .name = "state-bank", .limits = { 2, 2 } },
};

static struct display victim, twin;
static struct traffic traffic;
static char counters[64];
static char command[64];
static const char *half;

/* What the twin has yet to be sent */
static struct step steps[4 * MAX_STEPS];
static unsigned int nr_steps;

static unsigned int chance(unsigned int limit)
{
	return draw(&traffic.seed, limit);
}

static void must_put(const char *directory, const char *name, const char *text)
{
	errno = put(directory, name, text);
	if (errno)
		err(2, "cannot write %s to %s/%s", text, directory, name);
}

static void send(const struct step *step)
{
	steps[nr_steps++] = *step;
	if (!take_step(step, victim.fd, victim.sys) && !step->name)
		fsync(victim.fd);
}

/* Repair pauses in sleep, so the display is not left there. */
static void send_something(void)
{
	struct step step;

	make_step(&traffic, &step);
	send(&step);
	if (step.name && !strcmp(step.text, "sleep")) {
		step = (struct step){ .name = "power_mode", .text = "on" };
		send(&step);
	}
}

static void update_twin(void)
{
	unsigned int i;

	for (i = 0; i < nr_steps; i++)
		take_step(&steps[i], twin.fd, twin.sys);
	nr_steps = 0;
	if (fsync(twin.fd))
		err(2, "the twin failed");
	get(twin.sim, "visible", twin.visible, sizeof(twin.visible));
}

static bool looks_right(void)
{
	get(victim.sim, "visible", victim.visible, sizeof(victim.visible));

	return !strcmp(victim.visible, twin.visible);
}

static bool is_reachable(void)
{
	char state[16];

	return !strcmp(get(victim.sys, "state", state, sizeof(state)), "ok\n");
}

/* Returns false if the panel cannot have this kind of fault. */
static bool arm(const struct kind *kind, bool aimed)
{
	char text[1024], lower[80];
	int i, len = sprintf(command, "%s", kind->name);

	if (!strcmp(kind->name, "stuck-busy") &&
	    (strstr(get(twin.sim, "counters", text, sizeof(text)), "\nreads=0\n") ||
	     !strcmp(get(twin.sys, "controller", text, sizeof(text)), "s6a0094\n")))
		return false;

	for (i = 0; i < 2 && kind->limits[i]; i++)
		len += sprintf(command + len, " %u", chance(kind->limits[i]));
	sprintf(command + len, " after=%u", chance(1 << chance(aimed ? 9 : 6)));
	sprintf(lower, "%s lower", command);

	must_put(victim.sim, "reset", "log");
	half = chance(2) && !put(victim.sim, "fault", lower) ? " lower" : "";

	return *half || !put(victim.sim, "fault", command);
}

/* Returns when the fault struck, or 0 if it has not. */
static long struck_at(void)
{
	static char log[16384];
	char *event = strstr(get(victim.sim, "log", log, sizeof(log)), " fault ");

	if (!event) {
		if (*log)
			must_put(victim.sim, "reset", "log");
		return 0;
	}

	while (event > log && event[-1] != '\n')
		event--;

	return atoll(event) / 1000000;
}

static long last_on_bus(void)
{
	char text[1024];

	get(victim.sim, "counters", text, sizeof(text));

	return atoll(strstr(text, "last_ns=") + strlen("last_ns=")) / 1000000;
}

/* Waits until the driver has drawn of its own accord, or until the deadline. */
static bool await_frame(long *frames, long deadline)
{
	long seen = *frames, left;

	while ((left = deadline - now_ms()) > 0) {
		usleep(1000 * (left < POLL_MS ? left : POLL_MS));
		*frames = get_number(counters, "frames");
		if (*frames != seen)
			return true;
	}

	return false;
}

/* Returns as struck_at(). */
static long provoke(bool aimed)
{
	long when = struck_at(), frames = get_number(counters, "frames");

	if (!when && aimed) {
		await_frame(&frames, now_ms() + PERIOD_MS);
		when = struck_at();
	}

	while (!when && nr_steps < MAX_STEPS) {
		send_something();
		when = struck_at();
	}

	return when;
}

/* A US2066 gets its ROM and its count of glyphs again only after six repairs. */
static long repairs_allowed(void)
{
	char text[2048];

	get(victim.sim, "registers", text, sizeof(text));

	return strstr(text, "\nopr=") && !strstr(text, "\nrom=C\nopr=0\n") ? 6 : 1;
}

/* Returns how long after the fault the panel came right, or -1 if it did not in time. */
static long await_recovery(struct kind *kind, long when)
{
	long frames, took;

	update_twin();
	frames = get_number(counters, "frames");
	took = looks_right() ? 0 : -1;
	kind->spoiled += took < 0;

	while (await_frame(&frames, when + repairs_allowed() * PERIOD_MS)) {
		long elapsed = last_on_bus() - when;

		if (!looks_right())
			took = -1;
		else if (took < 0)
			took = elapsed;
		if (took >= 0 && elapsed > CLEAR_MS && repairs_allowed() == 1)
			break;
	}

	return took;
}

/* With repair off, nothing can hide a chip that only looks right. */
static const char *aftermath(void)
{
	struct step step = { };

	if (!is_reachable())
		return "still unreachable";

	must_put(victim.sim, "reset", "rules");
	put(victim.sys, "refresh_ms", "0");
	make_text(&traffic, &step);
	send(&step);
	send_something();
	update_twin();

	if (get_number(victim.sim, "violations"))
		return "a rule is broken afterwards";

	return looks_right() ? NULL : "wrong again after more traffic";
}

static void show(const struct display *display, const char *name)
{
	static char text[16384];

	printf("%s of the %s:\n%s", name, display == &twin ? "twin" : "panel",
	       get(display->sim, name, text, sizeof(text)));
}

static void report(unsigned int number, const char *failure)
{
	static unsigned int reports;

	printf("failure %u, %s%s: %s\n", number, command, half, failure);
	if (reports++ >= MAX_REPORTS)
		return;

	show(&victim, "codes");
	show(&twin, "codes");
	show(&victim, "registers");
	show(&twin, "registers");
	show(&victim, "rules");
	show(&victim, "log");
}

/* So that one failure does not cause the next */
static void start_afresh(void)
{
	struct step restart = { .text = "\033[LI", .len = 4 };

	usleep(1000 * PERIOD_MS);
	send(&restart);
	must_put(victim.sim, "reset", "rules");
}

/* One fault in six is aimed at a repair, not at traffic. Returns false if none struck. */
static bool trial(struct kind *kind, unsigned int number)
{
	bool aimed = !chance(6);
	const char *failure;
	unsigned int more;
	long when, took;
	char cure[32];

	put(victim.sys, "refresh_ms", PERIOD);
	if (!arm(kind, aimed))
		return false;

	when = provoke(aimed);
	if (!when) {
		must_put(victim.sim, "fault", "cancel");
		when = struck_at();
	}
	if (!when) {
		update_twin();
		return false;
	}

	for (more = chance(3); more && now_ms() - when < CLEAR_MS; more--)
		send_something();
	if (kind->cure) {
		usleep(1000 * chance(1 << chance(12)));
		sprintf(cure, "%s%s", kind->cure, half);
		must_put(victim.sim, "fault", cure);
		when = now_ms();
	}

	took = await_recovery(kind, when);
	failure = took < 0 ? "not repaired in time" : aftermath();
	kind->struck++;
	if (took > kind->slowest_ms)
		kind->slowest_ms = took;
	if (failure) {
		kind->failed++;
		report(number, failure);
		start_afresh();
	}

	return true;
}

static void attach(struct display *display, char **paths)
{
	display->fd = open(paths[0], O_WRONLY);
	if (display->fd < 0)
		err(2, "%s", paths[0]);
	display->sys = paths[1];
	display->sim = paths[2];
	must_put(display->sys, "refresh_ms", "0");
}

int main(int argc, char **argv)
{
	struct step prologue = { .text = TRAFFIC_PROLOGUE, .len = strlen(TRAFFIC_PROLOGUE) };
	unsigned int i, done = 0, failed = 0, count;

	if (argc != 9)
		errx(2, "usage: campaign SEED COUNT LCD SYS SIM TWIN_LCD TWIN_SYS TWIN_SIM");

	attach(&victim, &argv[3]);
	attach(&twin, &argv[6]);
	snprintf(counters, sizeof(counters), "/sys/kernel/debug/textlcd%s", strrchr(argv[3], '/'));
	traffic.seed = strtoull(argv[1], NULL, 0);
	traffic.rows = get_number(victim.sys, "rows");
	traffic.columns = get_number(victim.sys, "columns");
	count = atoi(argv[2]);

	send(&prologue);
	for (i = 0; i < 8; i++)
		send_something();

	for (i = chance(ARRAY_SIZE(kinds)); done < count; i++)
		done += trial(&kinds[i % ARRAY_SIZE(kinds)], done);

	/* The caller goes on to another panel, and counts this one's broken rules at the end. */
	put(victim.sys, "refresh_ms", "0");

	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		const struct kind *kind = &kinds[i];

		if (kind->struck)
			printf("fault %s %u %u %u %ld\n", kind->name, kind->struck, kind->spoiled,
			       kind->failed, kind->slowest_ms);
		failed += kind->failed;
	}

	return !!failed;
}
