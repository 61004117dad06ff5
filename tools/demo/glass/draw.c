// SPDX-License-Identifier: GPL-2.0-only
/*
 * Draws a frame on the standard output. A terminal's character holds two dots as
 * half blocks or, in the small form, eight as Braille.
 */

#include <stdio.h>

#include "glass.h"

#define MARGIN		2	/* dots of bare glass on each side */
#define PICTURE_PITCH	5	/* pixels a dot, with its gap */
#define PICTURE_BEZEL	8	/* pixels */

static enum dot dot_at(const struct bitmap *bitmap, int x, int y)
{
	return bitmap_dot(bitmap, x - MARGIN, y - MARGIN);
}

static int glass_lines(const struct frame *frame, bool small)
{
	int dots = small ? 4 : 2;

	return (frame->phase[0].height + 2 * MARGIN + dots - 1) / dots;
}

/* The size of what draw_screen() draws, with the caption. */
int draw_lines(const struct frame *frame, bool small)
{
	return glass_lines(frame, small) + 1;
}

int draw_columns(const struct frame *frame, bool small)
{
	int dots = frame->phase[0].width + 2 * MARGIN;

	return small ? (dots + 1) / 2 : dots;
}

static void draw_caption(const struct frame *frame)
{
	if (frame->oled)
		printf("simulated OLED");
	else if (frame->light && frame->rgb >= 0)
		printf("simulated display, light %06x", frame->rgb);
	else
		printf("simulated display, light %s", frame->light ? "on" : "off");
	if (frame->contrast >= 0)
		printf(", contrast register %d", frame->contrast);
	if (frame->violations)
		printf(", %d broken datasheet rules", frame->violations);
	if (frame->icons[0])
		printf(", icons %s", frame->icons);
}

static void draw_edge(const char *left, int width, const char *right)
{
	fputs(left, stdout);
	while (width--)
		fputs("─", stdout);
	puts(right);
}

/* With no escape sequences, for a log or a pipe. */
void draw_plain(const struct frame *frame)
{
	static const char *const blocks[2][2] = { { " ", "▄" }, { "▀", "█" } };
	const struct bitmap *bitmap = &frame->phase[0];

	draw_edge("┌", bitmap->width + 2, "┐");
	for (int y = 0; y < bitmap->height; y += 2) {
		fputs("│ ", stdout);
		for (int x = 0; x < bitmap->width; x++) {
			bool upper = bitmap_dot(bitmap, x, y) == DOT_DARK;
			bool lower = bitmap_dot(bitmap, x, y + 1) == DOT_DARK;

			fputs(blocks[upper][lower], stdout);
		}
		puts(" │");
	}
	draw_edge("└", bitmap->width + 2, "┘");
	draw_caption(frame);
	puts("\n");
}

static void set_colours(const struct frame *frame, enum dot front, enum dot back)
{
	struct colour f = frame_colour(frame, front), b = frame_colour(frame, back);

	printf("\033[38;2;%d;%d;%d;48;2;%d;%d;%dm", f.red, f.green, f.blue, b.red, b.green, b.blue);
}

static void draw_blocks(const struct frame *frame, int phase, int column, int line)
{
	const struct bitmap *bitmap = &frame->phase[phase];

	set_colours(frame, dot_at(bitmap, column, 2 * line), dot_at(bitmap, column, 2 * line + 1));
	fputs("▀", stdout);
}

static void draw_braille(const struct frame *frame, int phase, int column, int line)
{
	static const int bits[4][2] = { { 0, 3 }, { 1, 4 }, { 2, 5 }, { 6, 7 } };
	int pattern = 0;

	for (int y = 0; y < 4; y++)
		for (int x = 0; x < 2; x++)
			if (dot_at(&frame->phase[phase], 2 * column + x, 4 * line + y) == DOT_DARK)
				pattern |= 1 << bits[y][x];

	set_colours(frame, DOT_DARK, DOT_CLEAR);
	/* U+2800 plus the pattern, in UTF-8 */
	printf("\xe2%c%c", 0xa0 | pattern >> 6, 0x80 | (pattern & 0x3f));
}

/* In colour, over whatever a terminal of so many columns shows. */
void draw_screen(const struct frame *frame, int phase, bool small, int columns)
{
	int width = draw_columns(frame, small);

	fputs("\033[H", stdout);
	for (int line = 0; line < glass_lines(frame, small); line++) {
		for (int column = 0; column < width && column < columns; column++)
			(small ? draw_braille : draw_blocks)(frame, phase, column, line);
		/* Erasing first would flicker, and at the edge it would take a dot. */
		fputs(width < columns ? "\033[m\033[K\r\n" : "\033[m\r\n", stdout);
	}
	fputs("\033[J", stdout);
	if (width > columns)
		printf("cut off: needs %d columns; ", width);
	draw_caption(frame);
	fflush(stdout);
}

/* As a PPM file. */
void draw_picture(const struct frame *frame)
{
	const struct bitmap *bitmap = &frame->phase[0];
	int width = (bitmap->width + 2 * MARGIN) * PICTURE_PITCH - 1;
	int height = (bitmap->height + 2 * MARGIN) * PICTURE_PITCH - 1;

	printf("P6 %d %d 255\n", width + 2 * PICTURE_BEZEL, height + 2 * PICTURE_BEZEL);
	for (int y = -PICTURE_BEZEL; y < height + PICTURE_BEZEL; y++) {
		for (int x = -PICTURE_BEZEL; x < width + PICTURE_BEZEL; x++) {
			enum dot dot = dot_at(bitmap, x / PICTURE_PITCH, y / PICTURE_PITCH);
			bool gap = !((x + 1) % PICTURE_PITCH && (y + 1) % PICTURE_PITCH);
			struct colour colour = { 32, 32, 32 };

			if (x >= 0 && x < width && y >= 0 && y < height)
				colour = frame_colour(frame, gap ? DOT_GAP : dot);
			printf("%c%c%c", colour.red, colour.green, colour.blue);
		}
	}
}
