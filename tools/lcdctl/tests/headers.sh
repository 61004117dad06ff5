# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=sh
#
# What lcdctl headers advises for each system's kind of release.

while read -r release flavour; do
	is "$release" "$(RELEASE=$release lcdctl headers | grep apt)" \
		"    sudo apt install linux-headers-$flavour"
done <<EOT
6.12.47+rpt-rpi-v8 rpi-v8
6.12.47+rpt-rpi-2712 rpi-2712
6.1.0-rpi7-rpi-v7l rpi-v7l
6.8.0-1010-raspi raspi
6.1.0-50-arm64 arm64
6.1.0-50-rpi rpi
6.12.43+deb13-rt-arm64 rt-arm64
EOT

advice=$(RELEASE=6.12.50-v8+ lcdctl headers)
like "a release that ends in +" "$advice" "*apt, which has no headers for it*"
is "gets no package" "$(echo "$advice" | grep install)" ""
