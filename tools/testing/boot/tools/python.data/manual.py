# SPDX-License-Identifier: GPL-2.0-only
"""The page "Errno 16", as it stands, with one display. This leaves that display unbound."""

import fcntl
import os
import re

from checks import Panel, read, refuses, same

I2C_SLAVE = 0x0703

# What a script does with each name that its import gives it
USES = {"CharLCD": "CharLCD('PCF8574', 0x27).write_string(line)",
        "i2c": "i2c.CharLCD('PCF8574', 0x27).write_string(line)"}

small = Panel("small")
page = read("/data/errno-16.md")
new_lines = re.findall(r"^\| `[^`]*` \| `([^`]*)`", page, re.MULTILINE)
imports = [line for line in new_lines if "import" in line]
calls = [line for line in new_lines if line.startswith("lcd.")]

same("the page has its two tables", (len(imports), len(calls)), (8, 6))
for line in imports:
    name = re.search(r"(?:import|as) (?!textlcd)(\w+)", line)[1]
    exec(f"{line}\n" + USES.get(name, f"{name}.lcd().lcd_display_string(line)"), {"line": name})
    small.shows(line, name)

script = {}
exec(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], script)
small.shows("the script in place of Adafruit's", "Hello", "world")
exec("\n".join(["lcd.clear()", *calls]), script)
small.shows("and its calls", "ne", "wo")
same("with cursor and light", (small.look("cursor"), small.look("light")), ("3 1 blink", "0"))

client = os.path.basename(small.parent)
bus = os.open(f"/dev/i2c-{client.split('-')[0]}", os.O_RDWR)
refuses("the address is busy", OSError, re.search(r"OSError: (.*)", page)[1],
        lambda: fcntl.ioctl(bus, I2C_SLAVE, 0x3f))
os.system(re.search(r"echo 1-0027 .*", page)[0].replace("1-0027", client).replace("sudo ", ""))
same("until it is given back", fcntl.ioctl(bus, I2C_SLAVE, 0x3f), 0)
