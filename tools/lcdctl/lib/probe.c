// SPDX-License-Identifier: GPL-2.0-only
/*
 * A disk or a sensor can block, even where no signal reaches it. So a child process asks it,
 * and the last answer is kept. A child that hangs holds up nothing but its own field.
 */

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <unistd.h>

#include "field.h"

/* An answer that takes longer than this counts as none. */
#define LATE_MS		3000

struct probe {
	const struct field *field;
	char *argument;
	struct value value;
	long long asked_at;	/* 0 if the value is no use */
	int answer;		/* the pipe from the child, or -1 if there is no child */
};

static struct probe *find_probe(struct facts *facts, const struct field *field,
				const char *argument)
{
	struct probe *probe;

	for (int i = 0; i < facts->probe_count; i++) {
		probe = &facts->probes[i];
		if (probe->field == field && (!argument || !strcmp(probe->argument, argument)))
			return probe;
	}
	facts->probes = make_room(facts->probes, facts->probe_count, sizeof(*probe));
	probe = &facts->probes[facts->probe_count++];
	*probe = (struct probe){
		.field = field,
		.argument = argument ? copy_string(argument) : NULL,
		.value.pending = true,
		.answer = -1,
	};
	return probe;
}

static void ask(struct probe *probe, struct facts *facts)
{
	struct value value = { };
	int ends[2];

	probe->asked_at = now_ms();
	if (pipe2(ends, O_CLOEXEC))
		return;

	/* Nobody waits for the child. It must not keep a pipe of the caller's open. */
	signal(SIGCHLD, SIG_IGN);
	if (!fork()) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		close(STDOUT_FILENO);
		close(STDERR_FILENO);
		probe->field->get(facts, probe->argument, &value);
		_exit(write(ends[1], &value, sizeof(value)) < 0);
	}
	close(ends[1]);
	probe->answer = ends[0];
}

static void collect(struct probe *probe, int wait_ms)
{
	struct pollfd answer = { .fd = probe->answer, .events = POLLIN };

	if (probe->answer < 0)
		return;
	if (poll(&answer, 1, wait_ms) > 0) {
		if (read(probe->answer, &probe->value, sizeof(probe->value)) <= 0)
			probe->value = (struct value){ };
		close(probe->answer);
		probe->answer = -1;
	} else if (now_ms() - probe->asked_at > LATE_MS) {
		probe->value = (struct value){ };
	}
}

/*
 * Fields with one period are asked in the same second, so that two figures of a disk agree.
 * It waits a moment only for a field that has not been shown lately.
 */
void probe_get(const struct field *field, struct facts *facts, const char *argument,
	       struct value *value)
{
	struct probe *probe = find_probe(facts, field, argument);
	long long period = field->period_s * MS_PER_S, before = probe->asked_at;

	collect(probe, 0);
	if (probe->answer < 0 && (!before || now_ms() / period != before / period)) {
		ask(probe, facts);
		if (!before || now_ms() - before > period + LATE_MS)
			collect(probe, facts->patience_ms);
	}
	*value = probe->value;
}

/* For when the units may have changed */
void facts_forget(struct facts *facts)
{
	for (int i = 0; i < facts->probe_count; i++)
		if (facts->probes[i].answer < 0)
			facts->probes[i].asked_at = 0;
}

void facts_free(struct facts *facts)
{
	for (int i = 0; i < facts->probe_count; i++) {
		if (facts->probes[i].answer >= 0)
			close(facts->probes[i].answer);
		free(facts->probes[i].argument);
	}
	free(facts->probes);
}
