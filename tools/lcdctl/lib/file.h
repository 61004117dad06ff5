/* SPDX-License-Identifier: GPL-2.0-only */
/* Reading files with a limit, and the small files of sysfs. An error is a negative errno. */
#ifndef LCDCTL_FILE_H
#define LCDCTL_FILE_H

#include "util.h"

/* Every path of the system starts with this. The tests build with ".", a folder of their own. */
#ifndef ROOT
#define ROOT	""
#endif

long read_fully(int fd, char *buf, size_t size);

__printf(1, 2) bool exists(const char *template, ...);
bool is_ordinary_file(const char *path);
long read_file(const char *dir, const char *file, char *buf, size_t size);
bool read_value(const char *dir, const char *file, char value[VALUE_SIZE]);
int read_number(const char *dir, const char *file);
bool value_is(const char *dir, const char *file, const char *expected);
bool link_name(const char *dir, const char *link, char name[VALUE_SIZE]);
int write_file(const char *dir, const char *file, const char *text);
const char *last_component(const char *path);

#endif
