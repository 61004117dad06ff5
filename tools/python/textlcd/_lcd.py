# SPDX-License-Identifier: GPL-2.0-only
"""The calls of I2C_LCD_driver.py, lcddriver.py and their copies."""

from __future__ import annotations

from collections.abc import Iterable

from . import _cells
from ._chip import Chip
from ._device import Device, find

# The light's bit on a backpack
LCD_BACKLIGHT = 0x08
LCD_NOBACKLIGHT = 0x00


class Backpack:
    """What scripts reach as lcd_device."""

    def __init__(self, chip: Chip) -> None:
        self._chip = chip

    def write_cmd(self, cmd: int) -> None:
        """Set the backpack's pins. Only the light's bit has an effect."""
        self._chip.switch(light=bool(cmd & LCD_BACKLIGHT))


class lcd:
    """A display whose lines count from 1. Making one clears the screen.

    device is a display's name, number, label or path. Without it, address and bus choose among
    several displays.

    The characters up to chr(255) are ROM codes, unless rom_codes is False.
    """

    def __init__(self, address: int | None = None, bus: int = 1, *,
                 device: str | int | None = None, rom_codes: bool = True) -> None:
        self._chip = Chip(Device(find(device, address, bus)), light=True)
        self._rom_codes = rom_codes
        self._stays_dark = False
        self.lcd_device = Backpack(self._chip)

    def lcd_display_string(self, string: str, line: int = 1, pos: int = 0) -> None:
        """Show text on a line, from the column pos, which counts from 0."""
        if line not in (1, 2, 3, 4):
            raise ValueError(f"line is {line!r}, but must be 1, 2, 3 or 4")
        if self._rom_codes:
            cells = [cell for character in string for cell in _cells.from_code(ord(character))]
        else:
            cells = _cells.from_text(string)
        start = self._chip.row_start(line - 1, self._chip.device.columns) + pos
        self._lit().write([start, *cells])

    lcd_display_string_pos = lcd_display_string

    def lcd_clear(self) -> None:
        """Blank the screen, and go to the top left."""
        self._lit().clear()

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Do what this instruction does on an HD44780. With mode 1, it is a byte of data."""
        if mode & 1:
            self._lit().data(cmd)
        else:
            self._lit().instruction(cmd)

    def lcd_write_char(self, charvalue: int, mode: int = 1) -> None:
        """Show the character with this ROM code at the cursor."""
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the glyphs from chr(0) up, each by its eight rows of dots."""
        self._lit().define(0, [dots for glyph in fontdata for dots in glyph])

    def backlight(self, state: int) -> None:
        """Turn the light on, or turn it off until the next call that draws."""
        self._stays_dark = False
        self._chip.switch(light=bool(state))

    def lcd_backlight(self, state: int) -> None:
        """Turn the light on, or turn it off and keep it off."""
        self._stays_dark = not state
        self._chip.switch(light=bool(state))

    def _lit(self) -> Chip:
        """Most of the files send the light's bit with every byte, and scripts count on that."""
        if not self._chip.modes["light"] and not self._stays_dark:
            self._chip.switch(light=True)
        return self._chip


Lcd = lcd
