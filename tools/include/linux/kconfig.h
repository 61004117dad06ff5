/* SPDX-License-Identifier: GPL-2.0-only */
#define IS_ENABLED(...)	0
