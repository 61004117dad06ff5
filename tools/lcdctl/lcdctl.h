/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <glob.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>
#include <wchar.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define __printf(a, b)		__attribute((format(printf, a, b)))

#define EXIT_USAGE	2

/* The driver's largest screen has 160 cells of up to 4 bytes each. */
#define MAX_COLUMNS	80
#define MAX_ROWS	4
#define SCREEN_SIZE	1024
#define VALUE_SIZE	128
#define LINE_SIZE	1024

/* The most that is read of a text or a settings file */
#define INPUT_SIZE	65536

#define NEW_PAGE	"\033[LP"

struct display {
	const char *dir;	/* /sys/class/textlcd/lcdN */
	const char *name;	/* lcdN */
	char node[32];		/* /dev/lcdN */
	int columns;
	int rows;
};

/* The options as they were typed. One that was not given is NULL, and a flag is "". */
struct options {
	const char *display;
	const char *row;
	const char *center;
	const char *seconds;
	const char *follow;
	const char *config;
	const char *module;
	const char *yes;
	const char *bus;
	const char *address;
};

/* util.c */
__printf(1, 2) char *format(const char *template, ...);
void *resize(void *old, size_t size);
bool starts_with(const char *text, const char *prefix);
char *trim(char *text);
bool parse_int(const char *text, int min, int max, int *value);
bool parse_decimal(const char *text, const char *unit, double *value);
__printf(1, 2) bool exists(const char *template, ...);
long read_file(const char *dir, const char *file, char *buf, size_t size);
bool read_value(const char *dir, const char *file, char value[VALUE_SIZE]);
int read_number(const char *dir, const char *file);
bool value_is(const char *dir, const char *file, const char *expected);
bool link_name(const char *dir, const char *link, char name[VALUE_SIZE]);
int write_file(const char *dir, const char *file, const char *text);

/* display.c */
size_t display_list(glob_t *dirs);
bool display_init(struct display *lcd, const char *dir);
bool display_matches(const struct display *lcd, const char *wanted);
void display_find(struct display *lcd, const char *wanted);
bool is_ordinary_file(const char *path);
int display_open(const struct display *lcd);
void display_write(const struct display *lcd, int fd, const char *text);
__printf(2, 3) void display_send(const struct display *lcd, const char *template, ...);
void print_framed(const char *screen, int columns);

/* text.c. What these return is from malloc(), and ends with 0. */
wchar_t *text_decode(const char *bytes, size_t size);
wchar_t *text_read(FILE *file, const char *name, bool *more);
char *text_encode(const wchar_t *text, size_t length);
char *text_plain(const char *bytes);

/* cells.c */
bool display_has_kana(const struct display *lcd);
bool is_voicing(wchar_t c);
int cells_of(wchar_t c, bool kana);
void drop_controls(wchar_t *text);

/* canvas.c: rows of text on their way to the screen, to one row of it, or to a page */
struct span {
	const wchar_t *text;
	size_t length;
	int cells;
};

struct canvas {
	struct display lcd;
	struct span spans[MAX_ROWS];
	int row;		/* the only row, or -1 for the whole screen */
	int height;		/* how many spans it has room for */
	bool center;
	double seconds;		/* how long its page shows; 0 for no page */
};

void canvas_init(struct canvas *canvas, const struct options *options);
void canvas_show(const struct canvas *canvas);

/* input.c */
wchar_t *input_text(char **args, bool *more);
char *input_line(char **args);

/* attribute.c */
bool attribute_is_known(const char *name);
bool attribute_is_writable(const struct display *lcd, const char *name);
int attribute_store(const struct display *lcd, const char *name, const char *value);
bool attribute_set(const struct display *lcd, const char *name, const char *value,
		   const char *where);
char *attribute_name(const char *typed);

/* config.c */
#define CONFIG_PATH	"/etc/textlcd.conf"

struct setting {
	const char *section;
	const char *name;
	const char *value;
	const char *where;	/* "FILE:LINE: " */
};

struct config {
	struct setting *settings;	/* those for every display come first */
	size_t count;
	int bad_lines;
};

void config_read(struct config *config, const char *path);
bool setting_is_for_all(const struct setting *setting);
bool setting_is_for(const struct setting *setting, const struct display *lcd);
int setting_info_row(const struct setting *setting);

/* template.c */
bool template_check(const char *template, const char *where);
char *template_expand(const char *template);

/* host.c and address.c: each fills @value with one fact about this machine */
void host_name(char value[VALUE_SIZE]);
void host_temperature(char value[VALUE_SIZE]);
void host_load(char value[VALUE_SIZE]);
void host_memory(char value[VALUE_SIZE]);
void host_disk(char value[VALUE_SIZE]);
void host_uptime(char value[VALUE_SIZE]);
void host_time(char value[VALUE_SIZE]);
void host_date(char value[VALUE_SIZE]);
void host_address(char value[VALUE_SIZE]);
void host_address_of(const char *interface, char value[VALUE_SIZE]);

/* headers.c */
bool advise_headers(void);

/* modules.c */
struct module {
	const char *name;
	const char *vendor;
	const char *chip;
	const char *bus;
	const char *light;
	const char *title;
	const char *properties;	/* as the table spells them */
	int address;		/* 0 if it is not on I2C */
	int light_address;	/* 0 if its light has no chip */
	int columns;
	int rows;
};

/* The last has no name. */
extern const struct module modules[];

const struct module *module_find(const char *name);
void module_print(const struct module *module);
void modules_print_i2c_names(void);

/* roms.c. Each known ROM has other characters at these four codes. */
#define ROM_TELLTALES	"\033[LXb2;\033[LXb6;\033[LXe0;\033[LXe2;"

struct rom {
	const char *name;
	const char *telltales;	/* what ROM_TELLTALES shows on it */
};

/* The last has no name. */
extern const struct rom roms[];

/* pattern.c */
char *ruler_text(const struct display *lcd);
char *ruler_escapes(const struct display *lcd);

/* status.c */
bool check_device_files(const struct display *lcd);

/* diagnose.c */
bool is_panel(const char *device);
const char *boot_folder(void);
bool overlay_is_installed(const char *overlay);
int diagnose_unbound(void);
void diagnose_no_node(void);

/* The commands. @args ends with NULL. */
int command_apply(const struct options *options, char **args);
int command_bar(const struct options *options, char **args);
int command_big(const struct options *options, char **args);
int command_clear(const struct options *options, char **args);
int command_get(const struct options *options, char **args);
int command_glyph(const struct options *options, char **args);
int command_headers(const struct options *options, char **args);
int command_info(const struct options *options, char **args);
int command_modules(const struct options *options, char **args);
int command_print(const struct options *options, char **args);
int command_rom(const struct options *options, char **args);
int command_run(const struct options *options, char **args);
int command_set(const struct options *options, char **args);
int command_setup(const struct options *options, char **args);
int command_status(const struct options *options, char **args);
int command_test(const struct options *options, char **args);
int command_watch(const struct options *options, char **args);

#endif
