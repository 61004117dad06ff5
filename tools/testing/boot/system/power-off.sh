# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# This guest powers off, where the others reboot. power-off.check sees what is left.
#
# debug: soak, because shutdown.sh runs the same code there

use panel
put shutdown_message 'Safe to\npower off'
put reboot_message 'Back soon'
check "the guest is told to power off" touch /power-off
