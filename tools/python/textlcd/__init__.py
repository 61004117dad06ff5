# SPDX-License-Identifier: GPL-2.0-only
"""Character displays through the textlcd driver, with the calls that scripts already use.

CharLCD stands in for RPLCD's class, and lcd for that of I2C_LCD_driver.py and its copies.
"""

from ._charlcd import Alignment, BacklightMode, CharLCD, CursorMode, ShiftMode, cleared, cursor
from ._lcd import LCD_BACKLIGHT, LCD_NOBACKLIGHT, Lcd, lcd

__all__ = [
    "Alignment", "BacklightMode", "CharLCD", "CursorMode", "ShiftMode", "cleared", "cursor",
    "LCD_BACKLIGHT", "LCD_NOBACKLIGHT", "Lcd", "lcd",
]
