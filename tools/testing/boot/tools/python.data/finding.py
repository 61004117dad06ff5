# SPDX-License-Identifier: GPL-2.0-only
"""Choosing one of several displays."""

import os

from checks import Panel, read, refuses, same, store
from textlcd import CharLCD, lcd

small, other = Panel("small"), Panel("other")

for way, device in (("name", small.name), ("number", int(small.name[3:])), ("label", "front"),
                    ("path", f"/dev/{small.name}")):
    lcd(0x27, device=device).lcd_display_string(way)
    small.shows(f"device= takes a {way}", way)

for panel in small, other:
    bus = int(os.path.basename(panel.parent).split("-")[0])
    lcd(0x3f, bus).lcd_display_string("lcd")
    panel.shows("an address and a bus pick a display", "lcd")
    CharLCD("PCF8574", 0x3f, port=bus).write_string("CharLCD")
    panel.shows("for CharLCD too", "CharLCD")

lcd().lcd_display_string("first")
same("the default is the first display", read("/dev/lcd0")[:5], "first")

refuses("an unknown address lists the displays", FileNotFoundError,
        "address 0x20. Give one of these as device=: lcd0, lcd1, lcd2, lcd3", lambda: lcd(0x20))
refuses("so does an unknown name", FileNotFoundError, "called 'back'. Give one",
        lambda: lcd(device="back"))
refuses("a missing file points to lcdctl", FileNotFoundError, "'lcdctl status'",
        lambda: lcd(device="/dev/lcd9"))
refuses("a terminal is no display", OSError, "it is a terminal", lambda: lcd(device="/dev/console"))
store("/tmp/notes", "kept")
refuses("nor is an ordinary file", OSError, "not a display", lambda: lcd(device="/tmp/notes"))
same("which stays as it was", read("/tmp/notes"), "kept")
