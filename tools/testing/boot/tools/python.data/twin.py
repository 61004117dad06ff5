# SPDX-License-Identifier: GPL-2.0-only
"""The same random bytes go to the module, and over I2C straight to a panel with no driver."""

import fcntl
import glob
import os
import random
import time

import textlcd
from checks import Panel, read, same, store

I2C_SLAVE = 0x0703
RS, E, LIGHT = 0x01, 0x04, 0x08
ROUNDS = 60


class Twin(Panel):
    def __init__(self, name):
        super().__init__(name)
        adapter, = [path for path in glob.glob("/sys/class/i2c-dev/*")
                    if read(f"{path}/name") == f"textlcd-sim-{name}"]
        self.fd = os.open(f"/dev/{os.path.basename(adapter)}", os.O_WRONLY)
        fcntl.ioctl(self.fd, I2C_SLAVE, 0x27)

        # The datasheet's start, for four data lines and two lines of text
        for nibble in 3, 3, 3, 2:
            self.strobe(nibble << 4)
            time.sleep(0.01)
        for code in 0x28, 0x0c, 0x01, 0x06:
            self.lcd_write(code, 0)
        # The backpack's pins were all high, and the first byte let several fall at once.
        store(f"{self.sim}/reset", "rules")

    def strobe(self, pins):
        os.write(self.fd, bytes([pins | LIGHT, pins | LIGHT | E, pins | LIGHT]))

    def lcd_write(self, byte, mode):
        self.strobe(byte & 0xf0 | mode)
        self.strobe(byte << 4 & 0xf0 | mode)
        time.sleep(0.005)


def some_bytes(dice):
    address = 0x80 | dice.choice([0, 0x40]) | dice.randrange(40)
    text = [(dice.randrange(256), RS) for _ in range(dice.randrange(12))]
    return dice.choice([
        [(address, 0), *text],
        [(address, 0), *text],
        text,
        [(0x40 | dice.randrange(64), 0), *text, (address, 0)],
        [(0x10 | dice.randrange(16), 0)] * dice.randrange(4),
        [(0x08 | dice.choice([0, 4, 4, 5, 6, 7]), 0)],
        [(0x04 | dice.randrange(4), 0)],
        [(dice.choice([0x01, 0x02, 0x03, 0x28]), 0)],
    ])


def compare(name):
    dice = random.Random(name)
    ours, twin = Panel(name), Twin(f"{name}_twin")
    lcd = textlcd.lcd(device=ours.name)
    sent = [(0x40, 0), *((dice.randrange(32), RS) for _ in range(64)), (0x80, 0)]
    seen = set()

    for _ in range(ROUNDS):
        for byte, mode in sent:
            lcd.lcd_write(byte, mode)
            twin.lcd_write(byte, mode)
        looks = [(panel.look("dots"), panel.look("cursor")) for panel in (ours, twin)]
        if looks[0] != looks[1]:
            break
        seen.add(looks[0])
        sent = [*some_bytes(dice), *some_bytes(dice), *some_bytes(dice)]

    same(f"{name}: the module shows what the chip shows", (looks[0], sent), (looks[1], sent))
    same(f"{name}: on many different screens", len(seen) > ROUNDS / 2, True)


compare("wide")
compare("small")
