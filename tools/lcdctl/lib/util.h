/* SPDX-License-Identifier: GPL-2.0-only */
/* Memory, strings, numbers and time. What allocates exits if memory runs out. */
#ifndef LCDCTL_UTIL_H
#define LCDCTL_UTIL_H

#include <linux/kernel.h>
#include <stdbool.h>
#include <stdio.h>

#define __printf(a, b)	__attribute((format(printf, a, b)))

#define VALUE_SIZE	128
#define LINE_SIZE	1024

#define UNKNOWN		"--"

void *resize(void *old, size_t size);
void *zeroes(size_t size);
void *make_room(void *array, size_t count, size_t size);
char *copy_string(const char *text);
__printf(1, 2) char *format(const char *template, ...);

/* Collects what is written to @out. string_end() returns that, from malloc(). */
struct string {
	FILE *out;
	char *text;
	size_t length;
};

FILE *string_begin(struct string *string);
char *string_end(struct string *string);

bool starts_with(const char *text, const char *prefix);
bool has_word(const char *words, const char *word);
char *trim(char *text);

bool parse_int(const char *text, int min, int max, int *value);
const char *scan_decimal(const char *text, double *value);
bool parse_decimal(const char *text, const char *unit, double *value);

#define MS_PER_S	1000
#define NEVER		LLONG_MAX

long long now_ms(void);
int ms_until(long long deadline);

#endif
