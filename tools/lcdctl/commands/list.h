/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * COMMAND(name, its options, its arguments, the least and the most of them, help)
 * Each is a function command_NAME(). The help shows them in this order.
 */

HEADING("Setting up")
COMMAND(setup, "module bus address remove yes", "", 0, 0,
	"try a newly wired display, and set it up for every boot")
COMMAND(modules, "", "", 0, 0, "list the modules that are known by name")
COMMAND(status, "display", "", 0, 0, "list the displays, and say why one does not work")
COMMAND(report, "", "", 0, 0, "print what a bug report needs")
COMMAND(test, "display", "", 0, 0, "show a pattern that reveals wrong sizes and wiring")
COMMAND(rom, "display", "", 0, 0, "page through the character ROM, to tell which it is")
COMMAND(headers, "", "", 0, 0, "check that the driver can be built for this kernel")

HEADING("Showing things")
COMMAND(print, "display row col width center right marquee follow for flash", "[TEXT...]", 0, ANY,
	"replace the screen, one row or a field")
COMMAND(clear, "display", "", 0, 0, "empty the screen")
COMMAND(bar, "display row col width label follow for flash", "[PERCENT]", 0, 1,
	"draw a bar across a row")
COMMAND(big, "display row follow for flash", "[TEXT]", 0, ANY,
	"show a number or a time in large digits")
COMMAND(graph, "display row col width min max follow for flash", "[NUMBER...]", 0, ANY,
	"draw the newest numbers as columns")
COMMAND(log, "display", "", 0, 0, "show the newest lines of standard input")
COMMAND(info, "display follow print clear config", "[ROW...]", 0, ANY,
	"show screens, such as this machine's name and IP address")
COMMAND(run, "display", "COMMAND...", 1, ANY, "run a program with its output on the display")
COMMAND(glyph, "display", "SLOT [FILE]", 1, 2, "define a user glyph from a drawing in # and .")
COMMAND(watch, "display", "", 0, 0, "mirror the screen in this terminal")

HEADING("Buttons")
COMMAND(key, "display keys timeout", "", 0, 0, "wait for a key, and print its name")
COMMAND(menu, "display keys timeout", "[ITEM...]", 0, ANY, "show a list, and print the chosen item")

HEADING("Settings")
COMMAND(get, "display", "[NAME]", 0, 1, "print one setting, or all")
COMMAND(set, "display", "NAME VALUE", 2, 2, "change a setting until the next boot")
COMMAND(apply, "display config", "", 0, 0, "read /etc/textlcd.conf, and apply its settings")
COMMAND(reset, "display config", "", 0, 0, "undo what programs left behind, and then apply")
