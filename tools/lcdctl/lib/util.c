// SPDX-License-Identifier: GPL-2.0-only
/* Memory, strings, numbers and time. */

#include <ctype.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "util.h"

#define DIGITS	"0123456789"

static void *need_memory(void *memory)
{
	if (!memory) {
		perror("lcdctl");
		exit(EXIT_FAILURE);
	}
	return memory;
}

void *resize(void *old, size_t size)
{
	return need_memory(realloc(old, size ?: 1));
}

void *zeroes(size_t size)
{
	return need_memory(calloc(1, size ?: 1));
}

/* Returns @array, which has @count items, with room for one more. It grows by doubling. */
void *make_room(void *array, size_t count, size_t size)
{
	return count & (count - 1) ? array : resize(array, (2 * count ?: 1) * size);
}

char *copy_string(const char *text)
{
	return need_memory(strdup(text));
}

/* As sprintf(), into memory from malloc(). */
char *format(const char *template, ...)
{
	struct string string;
	va_list args;

	va_start(args, template);
	vfprintf(string_begin(&string), template, args);
	va_end(args);
	return string_end(&string);
}

FILE *string_begin(struct string *string)
{
	string->out = need_memory(open_memstream(&string->text, &string->length));
	return string->out;
}

char *string_end(struct string *string)
{
	return need_memory(fclose(string->out) ? NULL : string->text);
}

bool starts_with(const char *text, const char *prefix)
{
	return !strncmp(text, prefix, strlen(prefix));
}

/* @words has spaces between them. */
bool has_word(const char *words, const char *word)
{
	for (size_t length; *words; words += length + !!words[length]) {
		length = strcspn(words, " ");
		if (length == strlen(word) && !strncmp(words, word, length))
			return true;
	}
	return false;
}

/* Cuts the white space off both ends, in place. */
char *trim(char *text)
{
	size_t length = strlen(text);

	while (length && isspace((unsigned char)text[length - 1]))
		text[--length] = '\0';
	while (isspace((unsigned char)*text))
		text++;
	return text;
}

bool parse_int(const char *text, int min, int max, int *value)
{
	char *end;
	long long number = strtoll(text, &end, 10);

	if (end == text || *end || number < min || number > max)
		return false;
	*value = number;
	return true;
}

/*
 * Reads a number such as 2, -2.5 or 2,5, and returns what follows it, or NULL if there is
 * none. 1,000 is none, because it is one in some countries and a thousand in others.
 */
const char *scan_decimal(const char *text, double *value)
{
	const char *digits = text + (*text == '-' || *text == '+');
	size_t whole = strspn(digits, DIGITS), length = strspn(digits, DIGITS ".,");
	char number[VALUE_SIZE], *end;

	if (!length || length >= sizeof(number))
		return NULL;
	if (digits[whole] == ',' && length == whole + strlen(",000") && whole >= 1 && whole <= 3 &&
	    *digits != '0')
		return NULL;

	for (size_t i = 0; i < length; i++)
		number[i] = digits[i] == ',' ? '.' : digits[i];
	number[length] = '\0';
	*value = (*text == '-' ? -1 : 1) * strtod(number, &end);
	return *end ? NULL : digits + length;
}

/* The whole text is a number, which @unit may follow. */
bool parse_decimal(const char *text, const char *unit, double *value)
{
	const char *rest = scan_decimal(text, value);

	if (!rest)
		return false;
	rest += strspn(rest, " ");
	return !*rest || !strcmp(rest, unit);
}

/* This clock does not jump when a board with no clock chip learns the time. */
long long now_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);
	return (long long)now.tv_sec * MS_PER_S + now.tv_nsec / 1000000;
}

/* A timeout for poll() */
int ms_until(long long deadline)
{
	return deadline == NEVER ? -1 : clamp_t(long long, deadline - now_ms(), 0, INT_MAX);
}
