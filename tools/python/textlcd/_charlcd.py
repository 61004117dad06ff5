# SPDX-License-Identifier: GPL-2.0-only
"""The calls of the library RPLCD."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from types import SimpleNamespace

from . import _cells
from ._chip import GLYPH_ROWS, Chip
from ._device import Device, find

# The arguments that RPLCD has for a display on GPIO pins
PIN_ARGUMENTS = {"numbering_mode", "pin_rs", "pin_rw", "pin_e", "pin_e2", "pins_data",
                 "pin_backlight", "backlight_mode", "compat_mode"}

LINE_END = re.compile(r"(\r\n|\n\r|\r|\n)")

# RPLCD's default charmap sends ß and ÿ as the codes 223 and 255, so scripts write them for the
# usual ROM's degree sign and block. The ß of a German word comes after a letter.
MEANT_AS_CODE = re.compile(r"((?<![^\W\d_])ß|ÿ)")


class Alignment:
    """The values of text_align_mode."""

    left, right = "left", "right"


class BacklightMode:
    """The values of the argument backlight_mode, which does nothing."""

    active_high, active_low = "active_high", "active_low"


class CursorMode:
    """The values of cursor_mode."""

    hide, line, blink = "hide", "line", "blink"


class ShiftMode:
    """The values of write_shift_mode."""

    cursor, display = "cursor", "display"


def _check(name: str, value: object, *choices: object) -> None:
    if value not in choices:
        raise ValueError(f"{name} is {value!r}, but must be one of {choices}")


class CharLCD:
    """A display with a cursor. Making one clears the screen.

    device is a display's name, number, label or path. Without it, address and port choose among
    several displays. The other arguments for the wiring do nothing, and neither does dotsize.

    cols and rows say where text wraps. They are 20 and 4 by default, as in RPLCD, if any wiring is
    given. Otherwise they are the display's own.
    """

    def __init__(self, i2c_expander: str | None = None, address: int | None = None,
                 expander_params: object = None, port: int = 1, cols: int | None = None,
                 rows: int | None = None, dotsize: int = 8, charmap: str = "A02",
                 auto_linebreaks: bool = True, backlight_enabled: bool = True, *,
                 device: str | int | None = None, **pins: object) -> None:
        if unknown := pins.keys() - PIN_ARGUMENTS:
            raise TypeError(f"CharLCD has no argument {min(unknown)!r}")
        _check("charmap", charmap, "A00", "A02", "ST0B")
        _check("rows", rows, None, 1, 2, 3, 4)
        if cols is not None and cols < 1:
            raise ValueError(f"cols is {cols}, but must be at least 1")

        display = Device(find(device, address, port))
        size = (20, 4) if i2c_expander or pins else (display.columns, display.rows)
        self.lcd = SimpleNamespace(cols=cols or size[0], rows=rows or size[1], dotsize=dotsize)
        self.auto_linebreaks = auto_linebreaks
        self._charmap = charmap
        self._position = (0, 0)
        self._wrapped = False
        self._chip = Chip(display, bool(backlight_enabled))

    def write_string(self, value: str) -> None:
        r"""Show text at the cursor. \r goes to the row's start, and \n goes straight down."""
        cells = []
        for index, part in enumerate(LINE_END.split(value)):
            cells += [part] if index % 2 else self._to_cells(part)
        self._write(cells)

    def write(self, value: int) -> None:
        """Show the character with this ROM code at the cursor."""
        if self._chip.glyph_address is None:
            self._write(_cells.from_code(value))
        else:
            self._chip.data(value)

    def cr(self) -> None:
        """Go to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Go down one row, and stay in the column."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Go to the start of the next row."""
        self.write_string("\r\n")

    def clear(self) -> None:
        """Blank the screen, and go to the top left."""
        with self._chip.lock:
            self._chip.clear()
            self._position = (0, 0)

    def home(self) -> None:
        """Undo any shift, and go to the top left."""
        with self._chip.lock:
            self._chip.home()
            self._position = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Move all text to the right, or to the left if the amount is negative."""
        self._chip.shift(amount)

    def create_char(self, location: int, bitmap: Sequence[int]) -> None:
        """Define the glyph chr(location) by its eight rows of dots, from the top."""
        _check("location", location, *range(_cells.GLYPH_SLOTS))
        if len(bitmap) != GLYPH_ROWS:
            raise ValueError(f"bitmap has {len(bitmap)} rows, but must have {GLYPH_ROWS}")
        self._chip.define(location * GLYPH_ROWS, bitmap)

    def command(self, value: int) -> None:
        """Do what this instruction does on an HD44780."""
        self._chip.instruction(value)

    def close(self, clear: bool = False) -> None:
        """Wait until the text shows, and close the device file. A later call opens it again."""
        with self._chip.lock:
            if clear:
                self.clear()
            self._chip.device.close()

    # Scripts also call these functions by their names, so the names are RPLCD's.

    def _get_cursor_pos(self) -> tuple[int, int]:
        return self._position

    def _set_cursor_pos(self, value: Sequence[int]) -> None:
        row, col = value
        if self.auto_linebreaks and (row not in range(self.lcd.rows)
                                     or col not in range(self.lcd.cols)):
            raise ValueError(f"cursor_pos {value!r} is outside {self.lcd.rows} rows "
                             f"and {self.lcd.cols} columns, which count from 0")
        with self._chip.lock:
            self._chip.write([self._address(row, col)])
            self._position = (row, col)

    def _get_cursor_mode(self) -> str:
        if self._chip.modes["blink"]:
            return CursorMode.blink
        return CursorMode.line if self._chip.modes["underline"] else CursorMode.hide

    def _set_cursor_mode(self, value: str) -> None:
        _check("cursor_mode", value, CursorMode.hide, CursorMode.line, CursorMode.blink)
        self._chip.switch(underline=value == CursorMode.line, blink=value == CursorMode.blink)

    def _get_backlight_enabled(self) -> bool:
        return self._chip.modes["light"]

    def _set_backlight_enabled(self, value: bool) -> None:
        self._chip.switch(light=bool(value))

    def _get_display_enabled(self) -> bool:
        return self._chip.modes["display"]

    def _set_display_enabled(self, value: bool) -> None:
        self._chip.switch(display=bool(value))

    def _get_text_align_mode(self) -> str:
        return Alignment.left if self._chip.step > 0 else Alignment.right

    def _set_text_align_mode(self, value: str) -> None:
        _check("text_align_mode", value, Alignment.left, Alignment.right)
        self._chip.step = 1 if value == Alignment.left else -1

    def _get_write_shift_mode(self) -> str:
        return ShiftMode.display if self._chip.shifts_on_write else ShiftMode.cursor

    def _set_write_shift_mode(self, value: str) -> None:
        _check("write_shift_mode", value, ShiftMode.cursor, ShiftMode.display)
        self._chip.shifts_on_write = value == ShiftMode.display

    cursor_pos = property(_get_cursor_pos, _set_cursor_pos,
                          doc="The cursor's row and column, from 0.")
    cursor_mode = property(_get_cursor_mode, _set_cursor_mode,
                           doc="The look of the cursor: hide, line or blink.")
    backlight_enabled = property(_get_backlight_enabled, _set_backlight_enabled,
                                 doc="Whether the light is on.")
    display_enabled = property(_get_display_enabled, _set_display_enabled,
                               doc="Whether the text shows.")
    text_align_mode = property(_get_text_align_mode, _set_text_align_mode,
                               doc="The side from which text runs: left or right.")
    write_shift_mode = property(_get_write_shift_mode, _set_write_shift_mode,
                                doc="What moves after each character: cursor or display.")

    def _to_cells(self, text: str) -> list[str]:
        if self._charmap != "A02":
            return _cells.from_text(text)
        cells: list[str] = []
        for index, part in enumerate(MEANT_AS_CODE.split(text)):
            cells += _cells.from_code(ord(part)) if index % 2 else _cells.from_text(part)
        return cells

    def _address(self, row: int, col: int) -> int:
        return self._chip.row_start(row, self.lcd.cols) + col

    def _write(self, cells: Iterable[str]) -> None:
        """Write cells and line ends, and wrap as RPLCD does."""
        with self._chip.lock:
            # These are local, so that a signal handler's text cannot land in the middle.
            (row, col), wrapped, step = self._position, self._wrapped, self._chip.step
            first, last = (0, self.lcd.cols - 1) if step > 0 else (self.lcd.cols - 1, 0)
            items: list[int | str] = [self._chip.address]

            for cell in cells:
                if cell[0] not in "\r\n":
                    items.append(cell)
                    wrapped = self.auto_linebreaks and col == last
                    col += step
                    move = "\r\n" if wrapped else ""
                else:
                    # A full row has moved the cursor down already.
                    move = "" if wrapped and len(cell) == 2 else cell
                if move:
                    col = first if "\r" in move else col
                    row = (row + 1) % self.lcd.rows if "\n" in move else row
                    items.append(self._address(row, col))

            self._chip.write(items)
            self._position, self._wrapped = (row, col), wrapped


@contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Move the cursor at the start of a with block."""
    lcd.cursor_pos = (row, col)
    yield


@contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Clear the screen at the start of a with block."""
    lcd.clear()
    yield
