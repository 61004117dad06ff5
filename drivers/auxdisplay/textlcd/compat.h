/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What differs between the kernels that the driver builds for, 6.1 and later.
 */
#ifndef TEXTLCD_COMPAT_H
#define TEXTLCD_COMPAT_H

#include <linux/version.h>

#define TEXTLCD_BEFORE_6(minor) (LINUX_VERSION_MAJOR == 6 && LINUX_VERSION_PATCHLEVEL < (minor))

#if TEXTLCD_BEFORE_6(3)
#define textlcd_i2c_probe_member	probe_new
#else
#define textlcd_i2c_probe_member	probe
#endif

#endif /* TEXTLCD_COMPAT_H */
