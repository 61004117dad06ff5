# SPDX-License-Identifier: GPL-2.0-only
"""Scripts for RPLCD."""

from checks import Panel, read, refuses, same, store
from textlcd import Alignment, BacklightMode, CharLCD, CursorMode, ShiftMode, cleared, cursor

BELL = [0x04, 0x0e, 0x0e, 0x0e, 0x1f, 0x00, 0x04, 0x00]
FULL = "0123456789abcdef"

small, wide, big = Panel("small"), Panel("wide"), Panel("big")


def new(**arguments):
    return CharLCD("PCF8574", 0x3f, cols=16, rows=2, device="front", **arguments)


def writes(what, text, *rows, **arguments):
    new(**arguments).write_string(text)
    small.shows(what, *rows)


store(f"/dev/{small.name}", "left over\033[LC\033[Ld\033[L-")
lcd = new()
small.shows("making a CharLCD clears the screen")
same("and lights it, with no cursor", (small.look("light"), small.look("cursor")), ("1", "none"))

writes("a long text wraps", FULL + "gh", FULL, "gh")
writes("and goes from the last row to the first", FULL + FULL + "XY", "XY" + FULL[2:], FULL)
writes("\\r alone erases nothing", "hello\rJ", "Jello")
writes("\\n alone keeps the column", "ab\ncd", "ab", "  cd")
writes("\\r\\n erases nothing", "long one\r\nlong two\r\n1\n\r2", "1ong one", "2ong two")
writes("\\r\\n after a full row moves down once", FULL + "\r\nnext", FULL, "next")
writes("and so does \\n\\r", FULL + "\n\rnext", FULL, "next")
writes("with no auto_linebreaks, a number is cut plainly", "1234567890123456789\r\nnext",
       "1234567890123456", "next", auto_linebreaks=False)

lcd = new()
lcd.write_string(FULL)
lcd.crlf()
lcd.write_string("next")
lcd.cr()
lcd.write_string("N")
lcd.lf()
lcd.write(0x7e)
small.shows("crlf, cr, lf and write", "0→" + FULL[2:], "Next")
same("cursor_pos follows the text", lcd.cursor_pos, (0, 2))

writes("chr(223) and chr(255) are ROM codes", "23" + chr(223) + "C Vol" + chr(255), "23°C Vol█")
writes("but German keeps its letters", "Grüße 23°C", "Grüβe 23°C")
writes("with charmap A00, all is Unicode", "1ß", "1β", charmap="A00")
writes("a kana's mark has a cell, and wraps", "x" * 15 + "ガ", "x" * 15 + "ｶ", "ﾞ")
writes("accents and hidden signs have none", "u\u0308\u200b\u0323" + FULL, "ü" + FULL[:15], "f")
writes("text is never an escape", "a\033[2J\f\b\x9bb\udcff", "a [2J   b?")

store(f"{small.sys}/encoding", "raw")
new().write_string("Жук")
same("Russian shows whatever the encoding", read(f"/dev/{small.name}")[:3], "Жук")
store(f"{small.sys}/encoding", "utf-8")

lcd = new()
lcd.create_char(0, BELL)
lcd.write_string("\0")
lcd.create_char(7, [0xff] * 8)
lcd.write_string(chr(7))
same("glyphs show, also from rows of FFh", (small.dots(0, 0), small.dots(1, 0)), (BELL, [31] * 8))
lcd.create_char(0, BELL[::-1])
same("a glyph changes where it shows", small.dots(0, 0), BELL[::-1])
lcd.command(0x40)
for row in BELL:
    lcd.write(row)
same("command and write define one too", small.dots(0, 0), BELL)

lcd = new(backlight_enabled=False)
lcd.write_string("dark")
same("the light can start off", (small.look("light"), lcd.backlight_enabled), ("0", False))
lcd._set_backlight_enabled(True)
same("a private call turns it on", (small.look("light"), lcd._get_backlight_enabled()), ("1", True))
lcd.display_enabled = False
small.shows("display_enabled hides the text")
lcd.display_enabled = True
small.shows("and brings it back", "dark")

lcd.cursor_pos = (1, 5)
lcd.cursor_mode = CursorMode.line
same("the cursor is a line", (small.look("cursor"), lcd.cursor_mode), ("5 1 line", "line"))
lcd._set_cursor_mode("blink")
lcd.home()
same("or a block", (small.look("cursor"), lcd.cursor_mode), ("0 0 blink", "blink"))
lcd.cursor_mode = "hide"
same("or hidden", (small.look("cursor"), lcd.cursor_mode), ("none", "hide"))

with cleared(lcd), cursor(lcd, 1, 3):
    lcd.write_string("here")
small.shows("the context managers", "", "   here")
lcd.close(clear=True)
small.shows("close can clear")
lcd.backlight_enabled = False
same("and the light can be switched after it", small.look("light"), "0")

lcd = new(auto_linebreaks=False)
lcd.write_string(FULL + " and more")
lcd.shift_display(-9)
small.shows("a shift shows text that was past the end", "9abcdef and more")
lcd.home()
small.shows("and home undoes it", FULL)
lcd.cursor_pos = (0, 16)
lcd.write_shift_mode = ShiftMode.display
lcd.write_string("XYZ")
small.shows("the display can shift as it is written", FULL[3:] + "XYZ")

lcd = new()
lcd.text_align_mode = Alignment.right
lcd.write_string("\rabc\r\nde")
small.shows("text can run from the right", "cba".rjust(16), "ed".rjust(16))

lcd = new()
store(f"{small.sys}/row1", "another's row")
lcd.write_string("mine")
small.shows("other programs keep their rows", "mine", "another's row")

CharLCD("PCF8574", 0x3f, device="front").write_string(FULL + "lost" + "next")
small.shows("with wiring and no size, text wraps at 20", FULL, "next")
CharLCD(device="front").write_string(FULL + "next")
small.shows("with neither, at the display's width", FULL, "next")

CharLCD(i2c_expander="PCF8574", address=0x27, port=1, dotsize=8, charmap="A02",
        expander_params=None).write_string("".join(letter * 20 for letter in "abcd"))
wide.shows("four rows fill in order", *(letter * 20 for letter in "abcd"))
CharLCD(numbering_mode=11, pin_rs=25, pin_rw=None, pin_e=24, pins_data=[23, 17, 18, 22], cols=40,
        backlight_mode=BacklightMode.active_low,
        device=big.name).write_string("".join(letter * 40 for letter in "abcd"))
big.shows("also on two chips, with GPIO's arguments", *(letter * 40 for letter in "abcd"))

refuses("a place off the screen is refused", ValueError, "outside 2 rows and 16 columns",
        lambda: setattr(lcd, "cursor_pos", (2, 0)))
refuses("so is an unknown mode", ValueError, "'hide', 'line', 'blink'",
        lambda: setattr(lcd, "cursor_mode", "on"))
refuses("a ninth glyph", ValueError, "location is 8", lambda: lcd.create_char(8, BELL))
refuses("a short glyph", ValueError, "has 7 rows", lambda: lcd.create_char(0, BELL[1:]))
refuses("and a mistyped argument", TypeError, "'colums'", lambda: new(colums=16))
