/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_H
#define SETUP_H

#include <glob.h>

#include "cli/cli.h"
#include "cli/diagnose.h"
#include "lib/attribute.h"
#include "lib/pattern.h"

#define MAX_PARAMETERS	48
#define MAX_CHOICES	16

/* The addresses that I2C does not reserve */
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

#define I2C_DEVICES	"/sys/bus/i2c/devices"

/* plan.c: a display, described as an overlay's name and its parameters */
struct plan {
	const char *overlay;		/* textlcd-gpio and so on */
	struct parameter {
		const char *name;
		const char *value;	/* "" for a flag */
	} parameters[MAX_PARAMETERS];
	int count;
};

void plan_for_module(struct plan *plan, const struct module *module);
void plan_parse(struct plan *plan, const char *words);
char *plan_word(const struct plan *plan, int index);
char *plan_text(const struct plan *plan);
const char *plan_get(const struct plan *plan, const char *name);
int plan_number(const struct plan *plan, const char *name, int otherwise);
void plan_set(struct plan *plan, const char *name, const char *value);
void plan_set_number(struct plan *plan, const char *name, int value, int otherwise);
bool plan_is(const struct plan *plan, const char *overlay);
const struct module *plan_module(const struct plan *plan);
const char *plan_chip(const struct plan *plan);
bool plan_is_pcf8574(const struct plan *plan);
bool plan_same_hardware(const struct plan *a, const struct plan *b);
bool plan_fits_new_device(const struct plan *plan);

/* The parameters that are also sysfs files. The list ends with NULL. */
extern const char *const live_parameters[];

/* size.c */
struct size {
	int columns, rows;
	bool split;
};

struct size plan_size(const struct plan *plan);
void plan_set_size(struct plan *plan, struct size size);

/* place.c: where the display is connected */
bool plan_is_i2c(const struct plan *plan);
int plan_bus(const struct plan *plan);
void plan_set_bus(struct plan *plan, int bus);
int plan_usual_address(const struct plan *plan);
int plan_address(const struct plan *plan);
void plan_set_address(struct plan *plan, int address);
char *plan_device(const struct plan *plan);
char *adapter_dir(int bus);
int adapter_list(int **buses);

/* ask.c */
void ask_catch_signals(void);
void stop_if_interrupted(void);
__attribute((noreturn)) void give_up(void);
char *ask_line(const char *question, const char *suggestion);
bool ask_yes(const char *question);
int ask_choice(const char *question, const char *const *choices, int count);
bool is_yes(const char *answer);
bool is_no(const char *answer);

/* choose.c */
void choose_display(struct plan *plan, bool has_overlays);
void choose_size(struct plan *plan);
void choose_pins(struct plan *plan);
void choose_pin_map(struct plan *plan);

/* confirm.c */
bool parse_address(const char *text, int *address);
void confirm_bus(struct plan *plan, bool yes);
void confirm_addresses(struct plan *plan, bool yes);
void suggest_next_address(struct plan *plan);

/* review.c */
enum verdict { RIGHT, CORRECTED, OTHER_DISPLAY };

bool review_begin(const struct display *lcd);
enum verdict review(struct plan *plan, const struct display *lcd);
void review_end(void);

/* trial.c */
enum outcome { RUNNING, REFUSED, NOT_TRIED };

void trial_init(const struct plan *at_boot, bool has_overlays);
enum outcome trial_start(const struct plan *plan, struct display *lcd);
bool trial_keep(const struct plan *plan, bool running);

/* bootfile.c: config.txt, or the udev rules that stand in for it */
struct entry {
	struct plan plan;
	const char *start, *end;	/* its lines in the file's text */
};

struct bootfile {
	const char *path;
	bool is_rules;
	const char *text;
	bool ends_filtered;		/* its last section is not [all] */
	struct entry *entries;
	int count;
};

void bootfile_read(struct bootfile *file, const char *path, bool is_rules);
char *bootfile_lines(const struct bootfile *file, const struct plan *plan);
bool entry_gives_way(const struct entry *entry, const struct plan *old, const struct plan *plan);
char *bootfile_with(const struct bootfile *file, const struct plan *old, const struct plan *plan);

/* rule.c */
char *rule_lines(const struct plan *plan);

/* replace.c */
char *read_whole_file(const char *path);
void replace_file(const char *path, const char *old_text, const char *text);

#endif
