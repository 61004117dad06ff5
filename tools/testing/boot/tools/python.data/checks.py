# SPDX-License-Identifier: GPL-2.0-only
"""What the scripts share: results, and a look at a simulated panel."""

import glob
import os
import time


def read(path):
    with open(path, encoding="utf-8") as file:
        return file.read().rstrip("\n")


def store(path, text):
    with open(path, "w", encoding="utf-8") as file:
        file.write(text)


def same(what, actual, expected):
    with open("/results", "a", encoding="utf-8") as results:
        if actual == expected:
            print(f"ok - {what}", file=results)
        else:
            print(f"not ok - {what}\n# expected: {expected!r}\n# got: {actual!r}", file=results)


def refuses(what, kind, words, call):
    try:
        call()
        said = "no error"
    except kind as error:
        said = str(error)
    same(what, words if words in said else said, words)


def settle():
    """Give the driver time to draw. Nothing is flushed."""
    time.sleep(0.2)


class Panel:
    def __init__(self, name):
        self.sim = f"/sys/kernel/debug/textlcd-sim/{name}"
        for self.sys in glob.glob("/sys/class/textlcd/*"):
            if f"/{name}/" in os.path.realpath(f"{self.sys}/device/of_node").replace("_lcd", "/"):
                self.name = os.path.basename(self.sys)
                self.parent = os.path.realpath(f"{self.sys}/device")
                break

    def look(self, file):
        settle()
        return read(f"{self.sim}/{file}")

    def shows(self, what, *rows):
        """The glass has these rows, apart from spaces and empty rows at the end."""
        glass = "\n".join(row.rstrip() for row in self.look("text").split("\n"))
        # The simulator names the usual ROM's degree sign as the kana mark that it also is.
        glass = glass.replace("ﾟ", "°")
        same(what, glass.rstrip("\n"), "\n".join(rows))

    def dots(self, column, row):
        lines = self.look("dots").split("\n\n")[row].split("\n")
        return [int(line.split()[column].replace(".", "0").replace("#", "1"), 2) for line in lines]

    def counter(self, key):
        return int(dict(line.split("=") for line in self.look("counters").split("\n"))[key])

    def fault(self, name):
        store(f"{self.sim}/fault", name)
