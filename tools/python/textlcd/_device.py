# SPDX-License-Identifier: GPL-2.0-only
"""Finding a display, and writing to its device file."""

from __future__ import annotations

import errno
import os
from contextlib import suppress

DISPLAYS = "/sys/class/textlcd"
SELECT_UTF8 = b"\033%G"


def _names() -> list[str]:
    """The displays, from the lowest number up."""
    names = os.listdir(DISPLAYS) if os.path.isdir(DISPLAYS) else []
    return sorted(names, key=lambda name: (len(name), name))


def _label(name: str) -> str | None:
    with suppress(FileNotFoundError), open(f"{DISPLAYS}/{name}/label", encoding="utf-8") as file:
        return file.read().rstrip("\n")
    return None


def _parent(name: str) -> str:
    """The display's device on its bus, such as 1-0027."""
    return os.path.basename(os.path.realpath(f"{DISPLAYS}/{name}/device"))


def find(device: str | int | None, address: int | None, bus: int | None) -> str:
    """Return the device file. The I2C address counts only if there are several displays."""
    if "/" in str(device):
        return str(device)

    names = _names()
    if not names:
        raise FileNotFoundError(errno.ENOENT, "There is no display. Set one up with "
                                "'sudo lcdctl setup', or run 'lcdctl status' to see why")

    found, wanted = names, ""
    if device is not None:
        wanted = f"is called {device!r}"
        found = [name for name in names if str(device) in (name, name[3:], _label(name))]
    elif address is not None and len(names) > 1:
        wanted = f"has the I2C address {address:#04x}"
        found = [name for name in names if _parent(name).endswith(f"-{address:04x}")]
        found.sort(key=lambda name: not _parent(name).startswith(f"{bus}-"))
    if not found:
        raise FileNotFoundError(errno.ENOENT, f"No display {wanted}. "
                                f"Give one of these as device=: {', '.join(names)}")
    return f"/dev/{found[0]}"


class Device:
    """A display's device file. After the first open, nothing here raises an error."""

    _fd = -1

    def __init__(self, path: str) -> None:
        self._path = path
        try:
            self.columns, self.rows = self._open()
        except PermissionError:
            raise PermissionError(errno.EACCES, f"You may not use {path}. Run 'sudo usermod "
                                  "-aG video $USER', and then log in again") from None
        except OSError as error:
            raise OSError(error.errno, f"{path} is not a display ({error.strerror}). "
                          "'lcdctl status' lists the displays") from None

    def __del__(self) -> None:
        self.close()

    def _open(self) -> os.terminal_size:
        self._fd = os.open(self._path, os.O_WRONLY | os.O_NOCTTY)
        if os.isatty(self._fd):
            raise OSError(errno.ENODEV, "it is a terminal")
        size = os.get_terminal_size(self._fd)

        # While the cable is loose, the first write of a file fails, and only that one.
        try:
            os.write(self._fd, SELECT_UTF8)
        except OSError:
            os.write(self._fd, SELECT_UTF8)
        return size

    def write(self, text: str) -> bool:
        """Open the file if need be, and write. Return False if the display was removed."""
        try:
            if self._fd < 0:
                self._open()
            os.write(self._fd, text.encode())
        except OSError:
            self.close()
            return False
        return True

    def wait(self) -> None:
        """Wait until the display shows what was written, unless it does not answer."""
        with suppress(OSError):
            os.fsync(self._fd)

    def close(self) -> None:
        """Close the file, which also waits for the display."""
        fd, self._fd = self._fd, -1
        if fd >= 0:
            with suppress(OSError):
                os.close(fd)
