#!/usr/bin/env python3
"""Pre-translates the lines of a file as a PO catalogue, and checks the placeholders of the result.

    eval/placeholders.py STORE SOURCE_FILE [TRANSLATE_OPTION...]

It exits with 1 if a unit is left empty, a placeholder is lost, added or misordered, or
`msgfmt --check-format` objects. The patterns are on purpose not those of Precedent's tokeniser.
PRECEDENT names another launcher than the checkout's.
"""

import collections
import gettext
import itertools
import json
import os
import pathlib
import re
import subprocess
import sys
import tempfile

PRINTF = re.compile(
    r"%%|%(?:(?P<position>\d+)\$)?(?P<flags>[-+#0']*)(?P<width>\d+|\*(?:\d+\$)?)?"
    r"(?P<rest>(?:\.(?:\d+|\*(?:\d+\$)?))?(?:(?:hh|ll|[hlLjzZt])?[diouxXeEfFgGcsp]|<PRI\w+>))"
)
NAMED = re.compile(r"%\(\w+\)[sdr]|\$?\{\w*\}|</\w+>|%m|%%", re.ASCII)
HEADER = 'msgid ""\nmsgstr "Content-Type: text/plain; charset=UTF-8\\n"\n'


def arguments(text):
    """Each printf directive, as the number of the argument that it prints and the way it does."""
    found, last = [], 0
    for directive in PRINTF.finditer(text):
        if directive[0] != "%%":
            last += 1 + directive[0].count("*")
            form = re.sub(r"\d+\$", "", directive[0])
            found.append((int(directive["position"] or last), form))
    return found


def placeholders(text):
    return collections.Counter(arguments(text) + NAMED.findall(text))


def told_apart(text):
    """The text with a width of its own on each directive, so that a swap of two %s shows."""
    widths = itertools.count(11)

    def widen(directive):
        if directive[0] == "%%" or directive["width"]:
            return directive[0]
        return directive[0].removesuffix(directive["rest"]) + f"{next(widths)}{directive['rest']}"

    return PRINTF.sub(widen, text)


def entry(source):
    flags = "#, c-format\n" if arguments(source) else ""
    return f'\n{flags}msgid {json.dumps(source, ensure_ascii=False)}\nmsgstr ""\n'


def main(store, source_file, *options):
    text = pathlib.Path(source_file).read_text(encoding="utf-8-sig")
    lines = list(dict.fromkeys(line for line in text.split("\n") if line.strip()))
    twins = [told_apart(line) for line in lines if len(arguments(line)) > 1]
    sources = list(dict.fromkeys(lines + twins))
    launcher = os.environ.get("PRECEDENT", pathlib.Path(__file__).parent.parent / "precedent")
    with tempfile.TemporaryDirectory() as folder:
        po, mo = pathlib.Path(folder, "units.po"), pathlib.Path(folder, "units.mo")
        po.write_text(HEADER + "".join(map(entry, sources)), encoding="utf-8")
        translate = [launcher, "translate", "--store", store, "-i", po, "-o", po, *options]
        if subprocess.run(translate).returncode:
            return 1
        # Drafts are fuzzy, and msgfmt checks those only if it is told to use them.
        msgfmt = ["msgfmt", "--use-fuzzy", "-o", mo, po]
        objected = subprocess.run(msgfmt + ["--check-format"]).returncode
        subprocess.run(msgfmt, check=True)
        with mo.open("rb") as compiled:
            catalogue = gettext.GNUTranslations(compiled)
    catalogue.add_fallback(Untranslated())
    drafts = {source: catalogue.gettext(source) for source in sources}
    faults = [s for s in sources if not drafts[s] or placeholders(s) != placeholders(drafts[s])]
    for source in faults:
        print(f"{source}\n  {drafts[source] or '(left empty)'}")
    print(
        f"{len(lines)} lines, {sum(1 for line in lines if placeholders(line))} with placeholders,"
        f" {len(twins)} also tried with their directives told apart: {len(faults)} faults;"
        f" msgfmt --check-format {'fails' if objected else 'passes'}"
    )
    return 1 if faults or objected else 0


class Untranslated(gettext.NullTranslations):
    """Gives nothing for a missing unit, where gettext would give its source."""

    def gettext(self, message):
        return ""


if __name__ == "__main__":
    if len(sys.argv) < 3:
        print(__doc__, file=sys.stderr)
        sys.exit(2)
    sys.exit(main(*sys.argv[1:]))
