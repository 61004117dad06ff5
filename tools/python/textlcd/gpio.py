# SPDX-License-Identifier: GPL-2.0-only
"""Stands in for RPLCD.gpio."""

from ._charlcd import CharLCD

__all__ = ["CharLCD"]
