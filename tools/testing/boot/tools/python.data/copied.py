# SPDX-License-Identifier: GPL-2.0-only
"""Scripts for I2C_LCD_driver.py and its copies."""

import textlcd as I2C_LCD_driver
from checks import Panel, read, refuses, same

ARROW = [0x00, 0x04, 0x06, 0x1f, 0x06, 0x04, 0x00, 0x00]
BOX = [0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f]

small, wide = Panel("small"), Panel("wide")

lcd = I2C_LCD_driver.lcd(0x27)
wide.shows("making an lcd clears the screen")
lcd.lcd_display_string("one")
lcd.lcd_display_string("two", 2)
lcd.lcd_display_string("three", line=3, pos=2)
lcd.lcd_display_string_pos("four", 4, 16)
wide.shows("lines count from 1, and columns from 0", "one", "two", "  three", "four".rjust(20))
lcd.lcd_display_string("O", 1)
wide.shows("a short text erases nothing", "One", "two", "  three", "four".rjust(20))

lcd.lcd_clear()
lcd.lcd_display_string("The first line goes on here", 1)
wide.shows("on four rows, the first line runs into the third", "The first line goes", "", "on here")

lcd.lcd_clear()
lcd.lcd_display_string("23" + chr(223) + "C " + chr(255) + chr(0xc3) + chr(0xb1) + "\x7e\x7f", 1)
lcd.lcd_display_string("\033[2J\f\r\n\b", 2)
same("each character is a ROM code, and never an escape",
     [row[:29] for row in wide.look("codes").split("\n")[:2]],
     ["32 33 df 43 20 ff c3 b1 7e 7f", "1b 5b 32 4a 20 20 20 20 20 20"])
lcd.lcd_display_string("Жук", 3)
same("but above 255 it is Unicode", read(f"/dev/{wide.name}").split("\n")[2].strip(), "Жук")
I2C_LCD_driver.lcd(0x27, rom_codes=False).lcd_display_string("Grüße 23°C")
wide.shows("with no rom_codes, all of it is", "Grüβe 23°C")

lcd = I2C_LCD_driver.Lcd(device="front")
lcd.lcd_display_string("1234567890123456789", 1)
small.shows("on two rows, a number is cut plainly", "1234567890123456")

lcd.lcd_load_custom_chars([ARROW, BOX])
lcd.lcd_write(0x80 + 0x45)
lcd.lcd_write_char(1)
lcd.lcd_write_char(0)
lcd.lcd_display_string(chr(1), 1)
same("glyphs show by code and in text", [small.dots(5, 1), small.dots(6, 1), small.dots(0, 0)],
     [BOX, ARROW, BOX])


def light(what, switch_off, after_text):
    switch_off()
    off = small.look("light")
    lcd.lcd_display_string("text")
    same(what, (off, small.look("light")), ("0", after_text))


light("backlight(0) lasts until the next text", lambda: lcd.backlight(0), "1")
light("so does write_cmd(0)", lambda: lcd.lcd_device.write_cmd(0), "1")
light("lcd_backlight(0) lasts longer", lambda: lcd.lcd_backlight(0), "0")
lcd.lcd_device.write_cmd(I2C_LCD_driver.LCD_BACKLIGHT)
same("write_cmd turns the light on", small.look("light"), "1")

refuses("line 0 is refused", ValueError, "must be 1, 2, 3 or 4",
        lambda: lcd.lcd_display_string("text", 0))
