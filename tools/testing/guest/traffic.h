/* SPDX-License-Identifier: GPL-2.0-only */
/* Random things that a user does to a display. */
#ifndef TRAFFIC_H
#define TRAFFIC_H

#include "helper.h"

#include <stdarg.h>

/* Two glyphs of the user's and four automatic ones fit every chip. */
#define TRAFFIC_PROLOGUE "\f\033[LG00e1115111b110e00;\033[LG1040e1f0404040400;"

struct traffic {
	unsigned long long seed;
	unsigned int rows;
	unsigned int columns;
	unsigned int alphabets[2];	/* of the shared screen, and of the page */
	bool in_page;
};

/* Text for a sysfs file, or for the device if there is no name */
struct step {
	const char *name;
	size_t len;
	char text[128];
};

static inline void append(struct step *step, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	step->len += vsprintf(step->text + step->len, format, arguments);
	va_end(arguments);
}

/*
 * Which characters get a slot when there are too few depends on the frames that
 * were drawn, so the alphabet changes only when the screen is cleared.
 */
static inline void make_text(struct traffic *t, struct step *step)
{
	static const char *const alphabets[][4] = {
		{ "Ä", "Ö", "Ü", "é" },
		{ "П", "И", "Ж", "Я" },
		{ "▁", "▃", "▅", "▌" },
	};
	unsigned int x = draw(&t->seed, t->columns), y = draw(&t->seed, t->rows);
	unsigned int count = 1 + draw(&t->seed, 10), *alphabet = &t->alphabets[t->in_page];

	if (!draw(&t->seed, 16)) {
		*alphabet = draw(&t->seed, ARRAY_SIZE(alphabets));
		append(step, "\f");
	}

	append(step, "\033[Lx%uy%u;", x, y);
	while (count--) {
		unsigned int kind = draw(&t->seed, 10);

		if (!kind)
			append(step, "%c", draw(&t->seed, 2));
		else if (kind == 1)
			append(step, "%s", alphabets[*alphabet][draw(&t->seed, 4)]);
		else
			append(step, "%c", '0' + draw(&t->seed, 'Z' - '0'));
	}
}

static inline void make_glyph(struct traffic *t, struct step *step)
{
	unsigned int rows = 1 + draw(&t->seed, 8);

	append(step, "\033[LG%u", draw(&t->seed, 2));
	while (rows--)
		append(step, "%02x", draw(&t->seed, 256));
	append(step, ";");
}

/* The display is mostly on and has its usual lines, or there would be little to spoil. */
static inline void make_mode(struct traffic *t, struct step *step)
{
	static const char *const modes[] = {
		"C", "c", "B", "b", "+", "-", "L", "L", "R", "R", "l", "r", "k", "F", "f",
		"D", "D", "D", "D", "N", "N", "N", "N", "d", "n", "I",
	};

	append(step, "\033[L%s", modes[draw(&t->seed, ARRAY_SIZE(modes))]);
}

/* A page has other glyphs in the same slots. */
static inline void make_turn(struct traffic *t, struct step *step)
{
	t->in_page = !draw(&t->seed, 3);
	if (t->in_page)
		append(step, "\033[LP\033[LG01f1111111111111f;\033[LG1150a150a150a150a;\001");
	else
		append(step, "\033[Lp");
	make_text(t, step);
}

/* A display that lacks the file, or whose state conflicts with the value, refuses it. */
static inline void make_setting(struct traffic *t, struct step *step)
{
	static const struct {
		const char *name;
		unsigned int limit;
		bool range;
	} settings[] = {
		{ "contrast", 32, false }, { "line_shift", 4, false },
		{ "icons", 34, true }, { "icons_blink", 34, true },
		{ "rows_blink", 4, false }, { "rows_double_height", 4, false },
		{ "pixel_shift", 2, false }, { "cursor_invert", 2, false },
	};
	static const char *const powers[] = { "on", "on", "low", "sleep" };
	static const char *const styles[] = { "normal", "reverse" };
	unsigned int value, i = draw(&t->seed, ARRAY_SIZE(settings) + 3);

	if (i == ARRAY_SIZE(settings)) {
		step->name = "power_mode";
		append(step, "%s", powers[draw(&t->seed, ARRAY_SIZE(powers))]);
	} else if (i == ARRAY_SIZE(settings) + 1) {
		step->name = "backlight_color";
		append(step, "%06x", draw(&t->seed, 1 << 24));
	} else if (i > ARRAY_SIZE(settings)) {
		step->name = "icon_blink_style";
		append(step, "%s", styles[draw(&t->seed, ARRAY_SIZE(styles))]);
	} else {
		step->name = settings[i].name;
		value = draw(&t->seed, settings[i].limit);
		append(step, "%u", value);
		if (settings[i].range)
			append(step, "-%u", value + draw(&t->seed, 6));
	}
}

static inline void make_step(struct traffic *t, struct step *step)
{
	unsigned int kind = draw(&t->seed, 11);

	*step = (struct step){ };
	if (kind < 4)
		make_text(t, step);
	else if (kind < 5)
		make_glyph(t, step);
	else if (kind < 7)
		make_mode(t, step);
	else if (kind < 8)
		make_turn(t, step);
	else
		make_setting(t, step);
}

/* Returns 0 or an errno. */
static inline int take_step(const struct step *step, int fd, const char *sys)
{
	if (step->name)
		return put(sys, step->name, step->text);

	return write(fd, step->text, step->len) < 0 ? errno : 0;
}

#endif /* TRAFFIC_H */
