# SPDX-License-Identifier: GPL-2.0-only
"""An HD44780 as scripts know it, drawn with the driver's escapes.

Scripts rely on the chip's memory: it has two lines of 40 cells, text past the end of a row stays
in it, and a shift brings that text into view. So this keeps that memory, and sends what shows.

Each call is one write, with the place of every cell in it. The driver takes such a write whole,
and draws the writes of a few milliseconds as one frame.
"""

from __future__ import annotations

import threading
from collections.abc import Iterable

from . import _cells
from ._device import Device

LINE_CELLS = 40
GLYPH_ROWS = 8
GLYPH_DOTS = 0x1f

# The last letter of each mode's escape, for off and for on
SWITCHES = {"display": "dD", "underline": "cC", "blink": "bB", "light": "-+"}


class Chip:
    """An address counts cells from the start of the memory, so the second line starts at 40."""

    def __init__(self, device: Device, light: bool) -> None:
        self.device = device
        # Reentrant, because a signal handler may draw while its own thread is drawing.
        self.lock = threading.RLock()
        self.address = 0
        self.glyph_address: int | None = None
        self.step = 1
        self.shifts_on_write = False
        self.modes = {"display": True, "underline": False, "blink": False, "light": light}

        self._two_chips = device.rows * device.columns > 2 * LINE_CELLS
        self._size = LINE_CELLS * (4 if self._two_chips else 2)
        self._places = {self.row_start(y, device.columns) + x: f"\033[Lx{x}y{y};"
                        for y in range(device.rows) for x in range(device.columns)}
        self._memory: dict[int, str] = {}
        self._glyphs: dict[int, bytearray] = {}
        self._shift = 0
        self._lost = False
        self._send(self._everything())

    def row_start(self, row: int, columns: int) -> int:
        """The address of a row. On one chip, the third and fourth continue the first two."""
        if self._two_chips:
            return row * LINE_CELLS
        return row % 2 * LINE_CELLS + row // 2 * columns

    def write(self, items: Iterable[int | str]) -> None:
        """Store cells, each at the next address. A number among them sets the address."""
        with self.lock:
            address, cells, count = self.address, {}, 0
            for item in items:
                if isinstance(item, str):
                    cells[address] = item
                    address = (address + self.step) % self._size
                    count += 1
                else:
                    address = item % self._size

            self._memory.update(cells)
            self.address, self.glyph_address = address, None
            if self.shifts_on_write and count:
                self.shift(-self.step * count)
            else:
                self._send(self._draw(cells))

    def clear(self) -> None:
        """Blank the memory, undo any shift, and go to the first cell."""
        with self.lock:
            # A frame that is still to come could catch the next screen half written.
            if self._memory:
                self.device.wait()
            self._memory = {}
            self.address, self.glyph_address, self._shift = 0, None, 0
            self._send("\f")

    def home(self) -> None:
        """Undo any shift, and go to the first cell."""
        with self.lock:
            self.write([0])
            if self._shift:
                self.shift(-self._shift)

    def shift(self, cells: int) -> None:
        """Move all text to the right, or to the left if the number is negative."""
        with self.lock:
            self._shift = (self._shift + cells) % LINE_CELLS
            # This would erase what a signal handler draws meanwhile, so then it starts again.
            drawn = None
            while drawn != self._memory:
                drawn = self._memory.copy()
                self._send("\f" + self._draw(drawn))

    def switch(self, **modes: bool) -> None:
        """Turn some of the SWITCHES on or off."""
        with self.lock:
            self.modes.update(modes)
            self._send(self._switch(modes))

    def define(self, start: int, rows: Iterable[int]) -> None:
        """Store rows of dots. The glyphs follow each other, so slot 1 starts at 8."""
        with self.lock:
            slots = set()
            for address, dots in enumerate(rows, start):
                slot, row = divmod(address % (_cells.GLYPH_SLOTS * GLYPH_ROWS), GLYPH_ROWS)
                self._glyphs.setdefault(slot, bytearray(GLYPH_ROWS))[row] = dots & GLYPH_DOTS
                slots.add(slot)
            self._send(self._define(slots))

    def data(self, code: int) -> None:
        """Take a byte as the chip does: as a ROM code, or as a row of a glyph."""
        with self.lock:
            address = self.glyph_address
            if address is None:
                self.write(_cells.from_code(code))
            else:
                self.glyph_address = address + self.step
                self.define(address, [code])

    def instruction(self, code: int) -> None:
        """Carry out an instruction. Its highest bit says which one it is."""
        with self.lock:
            if code & 0x80:
                self.write([(LINE_CELLS if code & 0x40 else 0) + (code & 0x3f)])
            elif code & 0x40:
                self.glyph_address = code & 0x3f
            elif code & 0x20:
                pass  # Function Set describes the wiring, which is the driver's business.
            elif code & 0x10:
                right = 1 if code & 0x04 else -1
                if code & 0x08:
                    self.shift(right)
                else:
                    self.write([self.address + right])
            elif code & 0x08:
                self.switch(display=bool(code & 0x04), underline=bool(code & 0x02),
                            blink=bool(code & 0x01))
            elif code & 0x04:
                self.step = 1 if code & 0x02 else -1
                self.shifts_on_write = bool(code & 0x01)
            elif code & 0x02:
                self.home()
            elif code & 0x01:
                self.step = 1
                self.clear()

    def _place(self, address: int) -> str | None:
        """The escape that moves the cursor to where this address shows, if it does."""
        line, offset = divmod(address, LINE_CELLS)
        return self._places.get(line * LINE_CELLS + (offset + self._shift) % LINE_CELLS)

    def _draw(self, cells: dict[int, str]) -> str:
        """These cells, and then the cursor."""
        text = "".join([place + cell for address, cell in cells.items()
                        if (place := self._place(address))])
        return text + (self._place(self.address) or f"\033[Lx{self.device.columns};")

    def _switch(self, modes: Iterable[str]) -> str:
        return "".join(f"\033[L{SWITCHES[mode][self.modes[mode]]}" for mode in modes)

    def _define(self, slots: Iterable[int]) -> str:
        return "".join(f"\033[LG{slot}{self._glyphs[slot].hex()};" for slot in slots)

    def _everything(self) -> str:
        return ("\f" + self._switch(SWITCHES) + self._define(list(self._glyphs))
                + self._draw(self._memory.copy()))

    def _send(self, text: str) -> None:
        # A display that was removed from the driver comes back empty.
        if self._lost or not self.device.write(text):
            self._lost = not self.device.write(self._everything())
