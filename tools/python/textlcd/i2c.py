# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for RPLCD.i2c."""

from ._charlcd import CharLCD

__all__ = ["CharLCD"]
