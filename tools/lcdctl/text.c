// SPDX-License-Identifier: GPL-2.0-only
/*
 * From bytes to Unicode characters and back. All text from outside comes in
 * through text_decode(), so that every file reads the same however it was saved.
 */

#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "lcdctl.h"

#define BYTE_ORDER_MARK	0xfeff
#define REPLACEMENT	0xfffd
#define END_OF_FILE	0x1a	/* DOS ended a text file with this */
#define UTF8_MAX	4

/* Windows-1252 from 80h to 9Fh. The rest of it is the start of Unicode. */
static const wchar_t windows_1252[] = {
	0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
	0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
	0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
	0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178,
};

static bool is_surrogate(wchar_t c)
{
	return c >= 0xd800 && c <= 0xdfff;
}

/* Each of the decoders reads one character, and returns how many bytes it took. */

static size_t decode_utf16(const unsigned char *bytes, size_t size, bool big, wchar_t *c)
{
	wchar_t low;

	*c = REPLACEMENT;
	if (size < 2)
		return size;

	*c = bytes[!big] << 8 | bytes[big];
	if (!is_surrogate(*c))
		return 2;

	low = size < 4 ? 0 : bytes[2 + !big] << 8 | bytes[2 + big];
	if (*c >= 0xdc00 || low < 0xdc00 || low > 0xdfff) {
		*c = REPLACEMENT;
		return 2;
	}
	*c = 0x10000 + ((*c & 0x3ff) << 10 | (low & 0x3ff));
	return 4;
}

/* Returns 0 if the bytes are not UTF-8. */
static size_t decode_utf8(const unsigned char *bytes, size_t size, wchar_t *c)
{
	static const wchar_t least[] = { [2] = 0x80, [3] = 0x800, [4] = 0x10000 };
	size_t length = 2 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);

	if (bytes[0] < 0xc0 || bytes[0] > 0xf4 || length > size)
		return 0;

	*c = bytes[0] & (0x7f >> length);
	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		*c = *c << 6 | (bytes[i] & 0x3f);
	}
	return *c < least[length] || *c > 0x10ffff || is_surrogate(*c) ? 0 : length;
}

/* UTF-8 where that is valid and Windows-1252 elsewhere, so a file may mix them. */
static size_t decode_bytes(const unsigned char *bytes, size_t size, wchar_t *c)
{
	size_t length = decode_utf8(bytes, size, c);

	if (length)
		return length;
	*c = bytes[0] >= 0x80 && bytes[0] < 0xa0 ? windows_1252[bytes[0] - 0x80] : bytes[0];
	return 1;
}

static bool ends_line(wchar_t c)
{
	return c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
}

static bool is_space(wchar_t c)
{
	return c == 0xa0 || (c >= 0x2000 && c <= 0x200a) || c == 0x202f || c == 0x3000;
}

/*
 * Takes UTF-8, Windows-1252, or UTF-16 with a byte order mark. Every kind of line
 * end becomes \n and every kind of space a plain one. A zero becomes U+FFFD.
 */
wchar_t *text_decode(const char *input, size_t size)
{
	const unsigned char *bytes = (const unsigned char *)input;
	bool big = size >= 2 && bytes[0] == 0xfe && bytes[1] == 0xff;
	bool utf16 = big || (size >= 2 && bytes[0] == 0xff && bytes[1] == 0xfe);
	wchar_t *text = resize(NULL, (size + 1) * sizeof(*text)), *end = text;
	bool after_return = false;

	for (size_t at = 0; at < size;) {
		wchar_t c;

		if (utf16)
			at += decode_utf16(bytes + at, size - at, big, &c);
		else
			at += decode_bytes(bytes + at, size - at, &c);

		/* A file that went through two conversions has \r\r\n. */
		if (after_return && c == '\r' && !utf16 && at < size && bytes[at] == '\n')
			continue;

		if (ends_line(c))
			*end++ = '\n';
		else if (is_space(c))
			*end++ = ' ';
		else if (c != BYTE_ORDER_MARK && c != END_OF_FILE && !(after_return && c == '\n'))
			*end++ = c ? c : REPLACEMENT;
		after_return = c == '\r';
	}
	*end = 0;
	return text;
}

/* Reads up to INPUT_SIZE bytes, and sets @more if the file is longer. Exits if it is no text. */
wchar_t *text_read(FILE *file, const char *name, bool *more)
{
	static char bytes[INPUT_SIZE];
	size_t size = fread(bytes, 1, sizeof(bytes), file);
	bool utf16 = !memcmp(bytes, "\xff\xfe", 2) || !memcmp(bytes, "\xfe\xff", 2);

	*more = size == sizeof(bytes) && getc(file) != EOF;
	if (ferror(file))
		err(EXIT_FAILURE, "%s", name);

	/* The strings of /proc and of the device tree end with a zero. */
	if (!utf16 && size && !bytes[size - 1])
		size--;
	if (utf16 ? size >= 4 && !bytes[2] && !bytes[3] : !!memchr(bytes, 0, size))
		errx(EXIT_FAILURE, "%s has zero bytes in it; save it as UTF-8 text", name);
	return text_decode(bytes, size);
}

static char *encode_utf8(char *out, wchar_t c)
{
	int rest = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);

	*out++ = rest ? (0xff80 >> rest | c >> 6 * rest) & 0xff : c;
	while (rest--)
		*out++ = 0x80 | (c >> 6 * rest & 0x3f);
	return out;
}

char *text_encode(const wchar_t *text, size_t length)
{
	char *bytes = resize(NULL, length * UTF8_MAX + 1), *end = bytes;

	for (size_t i = 0; i < length; i++)
		end = encode_utf8(end, text[i]);
	*end = '\0';
	return bytes;
}

/* A string from the host, as one line of UTF-8 that is safe on a display or a terminal. */
char *text_plain(const char *bytes)
{
	wchar_t *text = text_decode(bytes, strlen(bytes));
	char *plain;

	drop_controls(text);
	for (wchar_t *c = text; *c; c++)
		if (*c == '\n')
			*c = ' ';
	plain = text_encode(text, wcslen(text));
	free(text);
	return plain;
}
