# SPDX-License-Identifier: GPL-2.0-only
"""Flicker, threads, signal handlers, and a display that goes away."""

import itertools
import os
import signal
import sys
import threading
import time

import textlcd
from checks import Panel, read, same, settle, store

ROWS = ["Time 12:34:56", "Thu 24 December", "Load 0.42 0.37", "Up 3 days"]
BOX = [0x1f, 0x11, 0x11, 0x11, 0x11, 0x11, 0x11, 0x1f]

wide = Panel("wide")
lcd, charlcd = textlcd.lcd(0x27), textlcd.CharLCD("PCF8574", 0x27)


def draw_lines():
    lcd.lcd_clear()
    for line, text in enumerate(ROWS, 1):
        lcd.lcd_display_string(text, line)


def draw_rows():
    charlcd.clear()
    charlcd.clear()
    for row, text in enumerate(ROWS):
        charlcd.cursor_pos = (row, 0)
        charlcd.write_string(text)


for draw in draw_lines, draw_rows:
    for pause, times in (0.1, 5), (0.001, 60):
        draw()
        before = wide.counter("data")
        for _ in range(times):
            draw()
            time.sleep(pause)
        same(f"{draw.__name__} every {pause} s does not flicker", wide.counter("data"), before)
    wide.shows("and shows every row", *ROWS)


def add_letter(letter):
    for _ in range(5):
        charlcd.write_string(letter)


# Each thread lets the others run at every call of a function.
threading.setprofile(lambda *event: time.sleep(1e-5))
charlcd.clear()
threads = [threading.Thread(target=add_letter, args=[letter]) for letter in "abcd"]
for thread in threads:
    thread.start()
for thread in threads:
    thread.join()
same("four threads lose no letter", sorted("".join(wide.look("text").split())), sorted("abcd" * 5))


def interrupt(call, moment):
    """Send a signal when the call has entered or left so many functions, if it lasts that long."""
    events = itertools.count()
    sys.setprofile(lambda *event: next(events) == moment and signal.raise_signal(signal.SIGUSR1))
    call()
    sys.setprofile(None)
    return next(events) > moment


def at_each_moment(what, call, *rows):
    screens = []
    for moment in itertools.count():
        lcd.lcd_clear()
        lcd.lcd_display_string("x", 1, 1)
        if not interrupt(call, moment):
            break
        screens.append(read(f"/dev/{wide.name}").split())
    same(f"a signal handler draws at any moment of {what}",
         (len(screens) > 20, [screen for screen in screens if screen != list(rows)]), (True, []))


signal.signal(signal.SIGUSR1, lambda number, frame: lcd.lcd_display_string("signal", 4, 5))
at_each_moment("a text", lambda: lcd.lcd_display_string("main", 2), "x", "main", "signal")
at_each_moment("a shift", lambda: lcd.lcd_write(0x18), "x", "signal")

wide.fault("unplug")
charlcd.clear()
charlcd.write_string("unseen")
settle()
same("the cable is loose", read(f"{wide.sys}/state"), "unreachable")
charlcd.close(clear=True)
charlcd.write_string("old")
textlcd.CharLCD("PCF8574", 0x27).write_string("\r\nnew")
charlcd.write_string("old")
wide.fault("plug")
time.sleep(2)
wide.shows("old and new scripts outlive it", "   old", "new")
store(f"{wide.sim}/reset", "rules")

charlcd = textlcd.CharLCD("PCF8574", 0x27, backlight_enabled=False)
charlcd.create_char(1, BOX)
charlcd.write_string("\1 before")
store(f"{wide.parent}/driver/unbind", os.path.basename(wide.parent))
charlcd.write_string(" gone")
store("/sys/bus/i2c/drivers_probe", os.path.basename(wide.parent))
charlcd.write_string(" back")
wide.shows("a display that was removed gets all its text again", "\ufffd before gone back")
same("with its glyph and its light", (wide.dots(0, 0), wide.look("light")), (BOX, "0"))
store(f"{wide.sys}/refresh_ms", "0")

files = len(os.listdir("/proc/self/fd"))
for _ in range(3):
    textlcd.lcd(0x27)
same("an object that is dropped closes its file", len(os.listdir("/proc/self/fd")), files)
