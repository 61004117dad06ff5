// SPDX-License-Identifier: GPL-2.0-only
/*
 * menu LCD SIM FRAMES
 *
 * A scrolling menu in ncurses, driven by seeded key presses. After each refresh,
 * the device and the glass must show what is in its window, cursor included.
 */

#include "../../guest/helper.h"

#include <curses.h>
#include <locale.h>

static const char *const items[] = {
	"Heat 98/921", "Heat 98/922", "Fan", "", "An item that is longer than any row",
	"aaaaaaaaaaaab", "a           b", "Light: on", "Light: off", "xqlk 0,+", "Exit",
};

static const char *lcd, *sim;

static const char *as_text(chtype cell)
{
	static char plain[2];

	if (cell == ACS_VLINE)
		return "│";
	if (cell == ACS_UARROW)
		return "↑";
	if (cell == ACS_LRCORNER)
		return "┘";
	plain[0] = cell;

	return plain;
}

/* The simulator cannot name a glyph, so any one character stands for one that is not ASCII. */
static bool glass_matches(const char *meant, const char *glass)
{
	while (*meant && *glass) {
		if (*meant & 0x80 ? *glass == ' ' : *meant != *glass)
			return false;
		while ((*++meant & 0xc0) == 0x80)
			;
		while ((*++glass & 0xc0) == 0x80)
			;
	}

	return *meant == *glass;
}

static void check(unsigned int frame)
{
	char meant[1024] = "", shown[1024], cursor[32];
	int x, y;

	getyx(stdscr, y, x);
	sprintf(cursor, "%d %d line\n", x, y);
	for (y = 0; y < LINES; y++) {
		for (x = 0; x < COLS; x++)
			strcat(meant, as_text(mvinch(y, x)));
		strcat(meant, "\n");
	}

	if (fsync(STDOUT_FILENO))
		err(1, "fsync");
	if (strcmp(meant, get("", lcd, shown, sizeof(shown))) ||
	    !glass_matches(meant, get(sim, "text", shown, sizeof(shown))) ||
	    strcmp(cursor, get(sim, "cursor", shown, sizeof(shown))))
		errx(1, "frame %u should be\n%s%sand not\n%s", frame, meant, cursor, shown);
}

static void draw_menu(int top, int chosen)
{
	int y;

	for (y = 0; y < LINES; y++) {
		mvprintw(y, 0, "%c%.*s", top + y == chosen ? '>' : ' ', COLS - 2, items[top + y]);
		clrtoeol();
		mvaddch(y, COLS - 1, y == LINES - 1 ? ACS_LRCORNER : ACS_VLINE);
	}
	if (top)
		mvaddch(0, COLS - 1, ACS_UARROW);
}

int main(int argc, char **argv)
{
	unsigned long long seed = 1;
	int top = 0, chosen = 0;
	unsigned int frame;

	if (argc != 4)
		errx(2, "usage: menu LCD SIM FRAMES");
	if (!setlocale(LC_ALL, ""))
		errx(2, "the locale is missing");
	lcd = argv[1];
	sim = argv[2];

	initscr();
	idlok(stdscr, TRUE);
	curs_set(1);
	for (frame = 0; frame < strtoul(argv[3], NULL, 0); frame++) {
		chosen = (chosen + ARRAY_SIZE(items) - 1 + draw(&seed, 4)) % ARRAY_SIZE(items);
		if (chosen < top)
			top = chosen;
		if (chosen >= top + LINES)
			top = chosen - LINES + 1;

		draw_menu(top, chosen);
		move(chosen - top, draw(&seed, COLS));
		refresh();
		check(frame);
	}
	endwin();

	return 0;
}
