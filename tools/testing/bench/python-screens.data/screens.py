# SPDX-License-Identifier: GPL-2.0-only
"""Times a script's screen, from its clear to the last byte on the wire. Nothing is flushed.

Each result is a note for python.awk: "python CLASS JOB NANOSECONDS", of the slowest frame.
"""

import string
import time

import textlcd
from checks import Panel, same

FRAMES = 10

panel = Panel("backpack")
charlcd, lcd = textlcd.CharLCD("PCF8574", 0x27), textlcd.lcd()


def full(frame):
    return [string.ascii_letters[frame + row * 5:][:20] for row in range(4)]


def digit(frame):
    return [f"Time 12:34:5{frame % 10}", "Thu 24 December", "Load 0.42 0.37", "Up 3 days"]


def with_charlcd(rows):
    charlcd.clear()
    for row, text in enumerate(rows):
        charlcd.cursor_pos = (row, 0)
        charlcd.write_string(text)


def with_lcd(rows):
    lcd.lcd_clear()
    for line, text in enumerate(rows, 1):
        lcd.lcd_display_string(text, line)


def measure(name, draw, job):
    times = []
    for frame in range(FRAMES + 1):
        rows = job(frame)
        # The guest has no real-time clock, so this one reads the same as the simulator's.
        began = time.time_ns()
        draw(rows)
        times.append(panel.counter("last_ns") - began)
        panel.shows(f"{name}, {job.__name__}: frame {frame} is right", *rows)

    # The first frame starts from another job's screen.
    del times[0]
    same(f"{name}, {job.__name__}: the bus follows the calls", min(times) > 0, True)
    with open("/results", "a", encoding="utf-8") as results:
        print("# python", name, job.__name__, max(times), file=results)


for job in full, digit:
    measure("CharLCD", with_charlcd, job)
    measure("lcd", with_lcd, job)
