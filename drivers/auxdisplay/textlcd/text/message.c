// SPDX-License-Identifier: GPL-2.0-only
/*
 * The text of the boot, shutdown and reboot messages.
 */

#include <linux/string.h>
#include <linux/string_helpers.h>
#include <linux/stringify.h>

#include "export.h"
#include "message.h"
#include "parser.h"

/* Takes one trailing newline off @len. Returns NULL, or what is wrong. */
const char *textlcd_message_check(const char *text, size_t *len)
{
	if (*len && text[*len - 1] == '\n')
		--*len;
	if (*len > TEXTLCD_MAX_MESSAGE)
		return "must be at most " __stringify(TEXTLCD_MAX_MESSAGE) " bytes";
	if (memchr(text, '\0', *len))
		return "must have no zero byte";

	return NULL;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_message_check);

/* Replaces the screen's text. This expands the backslash escapes of @text in place. */
void textlcd_message_show(struct textlcd_screen *s, char *text)
{
	textlcd_place_held(s);
	textlcd_screen_clear(s);
	s->modes.display = true;
	s->modes.cursor = false;
	s->modes.blink = false;
	s->modes.tall = false;
	s->modes.two_lines = s->shape.two_lines;
	textlcd_parse_utf8(s, text, string_unescape_any_inplace(text));
	s->requests = 0;
}
EXPORT_SYMBOL_FOR_TESTS(textlcd_message_show);
