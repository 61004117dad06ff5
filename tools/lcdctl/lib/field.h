/* SPDX-License-Identifier: GPL-2.0-only */
/* The fields of a template, such as {host}, and the facts about this machine that they show. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "spool.h"
#include "util.h"

struct value {
	char text[LINE_SIZE];
	bool known;
	bool pending;		/* the first answer may still come */
	bool is_number;
	double number;
};

struct probe;

/* What fields depend on, and what they remember. All zeroes is a good start. */
struct facts {
	const struct folder *files;	/* for {file:}; may be NULL */
	int max_age;			/* of such a file, in seconds; 0 is for ever */
	bool fahrenheit;
	int patience_ms;		/* how long to wait for a disk or a sensor */

	struct probe *probes;
	int probe_count;
	struct {
		long long at;
		double busy, total, share;
	} cpu;
};

struct field {
	const char *name;
	const char *argument;	/* what the help calls it, or NULL if it takes none */

	/* Calls one of the value_*() functions, or none if the fact is not known. */
	void (*get)(struct facts *facts, const char *argument, struct value *value);
	const char *unknown;	/* the text then */
	int period_s;		/* if get() can block: how often a child process calls it */
};

/* field.c. The last has no name. */
extern const struct field fields[];

__printf(2, 3) void value_text(struct value *value, const char *template, ...);
__printf(3, 4) void value_number(struct value *value, double number, const char *template, ...);
void value_parse(struct value *value, const char *text);
void field_get(const struct field *field, struct facts *facts, const char *argument,
	       struct value *value);

/* probe.c */
void probe_get(const struct field *field, struct facts *facts, const char *argument,
	       struct value *value);
void facts_forget(struct facts *facts);
void facts_free(struct facts *facts);

#endif
