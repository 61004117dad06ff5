/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef SETUP_H
#define SETUP_H

#include <glob.h>

#include "cli/cli.h"
#include "cli/diagnose.h"
#include "lib/attribute.h"
#include "lib/pattern.h"
#include "lib/pins.h"
#include "lib/text.h"

#define MAX_CHOICES	16

/* The addresses that I2C does not reserve */
#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

#define I2C_DEVICES	ROOT "/sys/bus/i2c/devices"
#define RULES_FOLDER	ROOT "/etc/udev/rules.d"

/* ask.c. It owns every string that a function of setup returns as const, until the exit. */
const char *keep(char *text);
#define phrase(...)	keep(format(__VA_ARGS__))
#define plain(text)	keep(text_plain(text))

void ask_catch_signals(void);
void stop_if_interrupted(void);
__attribute((noreturn)) void give_up(void);
const char *ask_line(const char *question, const char *suggestion);
bool ask_yes(const char *question);
int ask_choice(const char *question, const char *const *choices, int count);
bool is_yes(const char *answer);
bool is_no(const char *answer);

/* size.c */
struct size {
	int columns, rows;
	bool split;
};

struct size plan_size(const struct plan *plan);
void plan_set_size(struct plan *plan, struct size size);

/* place.c: where the display is connected */
int plan_bus(const struct plan *plan);
void plan_set_bus(struct plan *plan, int bus);
void plan_suit_board(struct plan *plan);
int plan_usual_address(const struct plan *plan);
int plan_address(const struct plan *plan);
void plan_set_address(struct plan *plan, int address);
const char *plan_device(const struct plan *plan);
bool plan_display(const struct plan *plan, struct display *lcd);
const char *plan_describe(const struct plan *plan);
const char *adapter_dir(int bus);
int adapter_list(int **buses);

/* bootfile.c: config.txt with what it includes, or the udev rules that stand in for it */
struct entry {
	struct plan plan;
	const char *device;	/* plan_device() */
	int line;		/* in config.txt */
	size_t start, end;	/* in the rules */
	bool is_stock;		/* with one of Raspberry Pi's own overlays */
	bool is_exact;		/* the firmware makes just this plan of it */
	bool goes;
	int new_number;		/* that it is to get, or -1 */
};

/* In the rules, a comment has the plan, and the rules that follow carry it out. */
#define RULES_PLAN	"# lcdctl setup: "

struct bootfile {
	struct config config;
	bool is_rules;
	int target;		/* the file that takes new lines */
	struct entry *entries;
	int count;
	struct entry *place;	/* the one whose place the new lines take, or NULL */
};

static inline struct entry *entries_end(const struct bootfile *file)
{
	return file->entries + file->count;
}

/* On Debian's own images, each change is made in a second file too. */
struct boot {
	struct bootfile files[2];
	int count;
	bool has_overlays;
};

void boot_read(struct boot *boot);
const char *entry_text(const struct bootfile *file, const struct entry *entry);
void bootfile_mark(struct bootfile *file, const struct entry *old, const struct plan *plan);

/* edit.c */
const char *bootfile_lines(const struct bootfile *file, const struct plan *plan);
const char *bootfile_edit(const struct bootfile *file, int index, const struct plan *plan,
			  const char *more);

/* save.c */
void save_display(struct boot *boot, const struct entry *old, struct plan *plan,
		  const struct display *running, bool yes);
void save_without(struct boot *boot, const struct entry *old, bool yes);

/* replace.c */
int lock_boot_files(const struct boot *boot);
void replace_file(const struct config_file *file, const char *text);

/* rule.c */
const char *rule_lines(const struct plan *plan);

/* owners.c: what has the pins and the addresses already */
void owners_init(struct bootfile *file);
void owners_correct(const struct entry *old);
bool pins_clash(const struct plan *plan);
bool pins_are_taken(const struct plan *plan);
bool move_to_free_pins(struct plan *plan);
bool place_is_taken(const struct plan *plan);
void confirm_bus_users(const struct plan *plan, bool yes);

/* choose.c */
void choose_display(struct plan *plan, bool has_overlays);
const struct module *choose_module_version(const char *name, bool yes);
void choose_supply(struct plan *plan, bool yes);
void choose_size(struct plan *plan);
void plan_add_pin(struct plan *plan, const char *name);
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
enum outcome { RUNNING, REFUSED, NOT_TRIED, LINE_REFUSED, NO_DEVICE };

/* The parameters that are also sysfs files. The list ends with NULL. */
extern const char *const live_parameters[];

bool plan_fits_new_device(const struct plan *plan);
void trial_init(const struct entry *at_boot, bool has_overlays);
enum outcome trial_start(const struct plan *plan, struct display *lcd);
long long trial_log_start(void);
bool trial_keep(const struct plan *plan, bool running);
bool take_down(const struct bootfile *file, const struct entry *entry);

#endif
