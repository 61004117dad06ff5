# SPDX-License-Identifier: GPL-2.0-only
"""From text to cells. A cell is a string that fills one place on the display and does no more."""

from __future__ import annotations

import unicodedata
from functools import lru_cache

GLYPH_SLOTS = 8
ROM_CODES = 0x100

# A ROM has no voiced kana, so such a letter is followed by its mark in a cell of its own.
VOICING_MARKS = {"\u3099": "\u309b", "\u309a": "\u309c"}
SKIN_TONES = range(0x1f3fb, 0x1f400)


@lru_cache(maxsize=1024)
def from_code(code: int) -> tuple[str, ...]:
    """The cells for a ROM code. A number that is too high for one is a Unicode character."""
    if code not in range(ROM_CODES):
        return from_character(chr(code))
    if " " <= chr(code) <= "z" and chr(code) != "\\":
        return (chr(code),)
    return (f"\033[LX{code:02x};",)


@lru_cache(maxsize=1024)
def from_character(character: str) -> tuple[str, ...]:
    """The cells for a Unicode character. chr(0) to chr(7) are the glyphs."""
    category = unicodedata.category(character)
    parts = unicodedata.normalize("NFD", character)

    if ord(character) < GLYPH_SLOTS:
        return from_code(ord(character))
    if parts[-1] in VOICING_MARKS:
        return (*parts[:-1], VOICING_MARKS[parts[-1]])
    if category in ("Mn", "Me", "Cf") or ord(character) in SKIN_TONES:
        return ()
    if category in ("Cc", "Zl", "Zp"):
        return (" ",)
    # Python keeps a byte that it could not decode as a surrogate, which UTF-8 cannot hold.
    return ("?",) if category == "Cs" else (character,)


def from_text(text: str) -> list[str]:
    """The cells for Unicode text. An accent joins the letter before it."""
    return [cell for character in unicodedata.normalize("NFC", text)
            for cell in from_character(character)]
