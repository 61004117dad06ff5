// SPDX-License-Identifier: GPL-2.0-only
/* From a client's bytes to characters, and from characters to UTF-8. */

#include <errno.h>
#include <iconv.h>
#include <limits.h>

#include "text.h"

#define NO_ICONV	((iconv_t)-1)

static iconv_t decoder, encoder;

/* Returns 0 or a negative error number. */
int text_init(void)
{
	decoder = iconv_open("WCHAR_T", "UTF-8");
	encoder = iconv_open("UTF-8", "WCHAR_T");

	return decoder == NO_ICONV || encoder == NO_ICONV ? -errno : 0;
}

void text_exit(void)
{
	if (decoder != NO_ICONV)
		iconv_close(decoder);
	if (encoder != NO_ICONV)
		iconv_close(encoder);
}

/*
 * LCDd cuts and scrolls by bytes, so half a character at either end is dropped.
 * Returns 0 unless the rest is UTF-8 with at least one character beyond ASCII.
 */
static size_t decode_utf8(const char *bytes, size_t length, wchar_t *text)
{
	size_t room = length * sizeof(*text), count;
	char *in, *out = (char *)text;

	for (; length && (*bytes & 0xc0) == 0x80; length--)
		bytes++;

	in = (char *)bytes;
	if (iconv(decoder, &in, &length, &out, &room) == (size_t)-1 && errno != EINVAL)
		return 0;

	count = (wchar_t *)out - text;

	return count < (size_t)(in - bytes) ? count : 0;
}

/*
 * Most clients send Latin-1 and some send UTF-8, and the protocol does not say
 * which. @text needs room for @length characters. Returns how many it got.
 */
size_t text_decode(const char *bytes, size_t length, wchar_t *text)
{
	size_t i, count = decode_utf8(bytes, length, text);

	if (!count)
		for (; count < length; count++)
			text[count] = (unsigned char)bytes[count];

	/* A control character would act on the display. */
	for (i = 0; i < count; i++)
		if (text[i] < ' ' || (text[i] >= 0x7f && text[i] < 0xa0))
			text[i] = ' ';

	return count;
}

void text_encode(wchar_t character, FILE *stream)
{
	char bytes[MB_LEN_MAX], *in = (char *)&character, *out = bytes;
	size_t length = sizeof(character), room = sizeof(bytes);

	iconv(encoder, &in, &length, &out, &room);
	fwrite(bytes, 1, out - bytes, stream);
}
