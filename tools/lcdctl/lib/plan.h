/* SPDX-License-Identifier: GPL-2.0-only */
/* A display, described as one of the overlays and its parameters. A plan owns no other memory. */
#ifndef LCDCTL_PLAN_H
#define LCDCTL_PLAN_H

#include "config.h"
#include "modules.h"

#define MAX_WORDS	96
#define WORD_SIZE	(CONFIG_LINE + 1)

struct plan {
	char overlay[WORD_SIZE];		/* textlcd-gpio and so on */
	char words[MAX_WORDS][WORD_SIZE];	/* NAME=VALUE, or NAME for a flag */
	int count;
};

/* dts/parameters makes these from the overlays' sources. */
struct parameter {
	const char *overlay, *name;
	const char *property;	/* that has the pin; empty if it is no pin */
	int usual;		/* the pin's default */
	int fragment;		/* the dormant one that it wakes, or 0 */
	const char *removes;	/* a property of pins */
	const char *choices;	/* the numbers that it takes, if it has a list */
};

/* The last has no name. */
extern const struct parameter parameters[];

const struct parameter *parameter_find(const char *overlay, const char *word);

void plan_for_module(struct plan *plan, const struct module *module);
void plan_parse(struct plan *plan, const char *words);
bool plan_of_line(struct plan *plan, const struct config *config, int index);
bool is_stock_overlay(const char *value);
char *plan_text(const struct plan *plan);

const char *plan_get(const struct plan *plan, const char *name);
bool plan_flag(const struct plan *plan, const char *name);
int plan_number(const struct plan *plan, const char *name, int otherwise);
void plan_set(struct plan *plan, const char *name, const char *value);
void plan_set_number(struct plan *plan, const char *name, int value, int otherwise);
int plan_pin(const struct plan *plan, const char *name);

bool plan_is(const struct plan *plan, const char *overlay);
bool plan_is_i2c(const struct plan *plan);
bool plan_is_pcf8574(const struct plan *plan);
const struct module *plan_module(const struct plan *plan);
const char *plan_chip(const struct plan *plan);

#endif
