# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# The benchmark's guest for the Python module.
#
# packages: python3.11-minimal libpython3.11-minimal libexpat1 zlib1g
# debug: never, because it measures time

no_repairs
check "the measurement runs to its end" /debian/usr/bin/python3.11 -S /data/screens.py
