#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# pip installs the Python module's folder into a venv. It gets its build tools
# from Debian's wheels, so this needs no network.
set -eu
TOP=$(cd "$(dirname "$0")/../../.." && pwd)
. "$TOP/tools/testing/lib.sh"
begin_test

# pip builds in the folder, so it gets a copy.
installs() {
	cp -R "$TOP/tools/python" python
	venv/bin/pip --isolated install --no-cache-dir --no-index \
		--find-links /usr/share/python-wheels ./python
}

need_packages python3-setuptools-whl python3-venv python3-wheel-whl
cd "$SCRATCH"
/usr/bin/python3 -m venv venv

check "pip installs the folder in a venv" installs
check "with every file of the module" \
	diff -r -x __pycache__ "$TOP/tools/python/textlcd" venv/lib/python3*/site-packages/textlcd
check "a script there imports it" venv/bin/python -I -c 'from textlcd import CharLCD, lcd'
check "it has the driver's version" test -d venv/lib/python3*/site-packages/textlcd-"$(
	sed -n '1s/.*(\(.*\)).*/\1/p' "$TOP/tools/packaging/debian/changelog").dist-info"
