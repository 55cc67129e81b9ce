#!/usr/bin/env python3
"""Takes a tenth of the translations out of real projects, and has sync fill them again.

    eval/projects.py DATA WORK [PROJECT...] [--precedent COMMAND]

It works on copies of the folders in DATA/projects, with new stores. Each file is read by its
ecosystem's own parser, so it needs gettext, Qt's lconvert, aapt, Ruby, Node.js and Java. The exit
status is 1 if a plain sync changes a file that cannot mark drafts, if an entry stays empty once
write-drafts is set, if sync changes a line that held a translation, if a parser refuses a file, or
if a second run changes anything.
"""
import argparse
import json
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from xml.etree import ElementTree

HOME = Path(__file__).resolve().parent.parent
SOURCE = re.compile(r"(^|[/_])en\.\w+$|/en\.lproj/|/values/|/strings\.properties$")
MARKS_DRAFTS = (".po", ".ts", ".xcstrings")

# For each format: an entry that has a translation, and what stays when that is taken out.
ENTRIES = {
    ".po": (r'(?m)(?<!msgid ""\n)^msgstr (?:"[^"\n].*|""(?=\n"))\n(?:".*\n)*', 'msgstr ""\n'),
    ".ts": (r"<translation>[^<]+</translation>|<translation>\s*<numerusform>[^<]+</numerusform>\s*</translation>",
            '<translation type="unfinished"></translation>'),
    ".xml": (r"(?s) *<(string|plurals) name=[^>]*[^/]>.*?</\1>\n", ""),
    ".properties": (r"(?m)^[\w.]+=.*[^\\\n]\n", ""),
    ".strings": (r'(?m)^".*" = ".+";\n', ""),
    ".json": (r'(?m)^ *"\w+": ".+",\n', ""),
    ".arb": (r'(?m)^( {2}| {4})"\w+": ".+",\n(?= {2,4}"@)', ""),
    ".yml": (r"(?m)^  \w+: [^|>\s].*\n(?=  \w)", ""),
    ".xcstrings": (r'(?m)^ {8}"(?!en")[\w-]+" : \{\n +"stringUnit" : \{\n +"state" : "translated",\n.*\n +\}\n {8}\},\n', ""),
}

PROPERTIES = """class Read { public static void main(String[] a) throws Exception {
  var all = new java.util.PropertyResourceBundle(new java.io.FileInputStream(a[0]));
  for (String key : all.keySet()) if (!all.getString(key).isEmpty()) System.out.println(key); } }"""


def run(*command):
    return subprocess.run(command, check=True, capture_output=True, text=True).stdout


def leaves(value, path=()):
    """The paths of the texts in a tree that are not empty."""
    if isinstance(value, dict):
        return {leaf for key, child in value.items() for leaf in leaves(child, path + (key,))}
    return {path} if value else set()


def translated(file, scratch):
    """The keys that have a translation, as the ecosystem's parser reads the file."""
    kind = file.suffix
    if kind == ".po":
        run("msgfmt", "--check-format", "-o", os.devnull, file)
        # msgfmt passes over fuzzy entries unless it is told, and those of msgmerge are often wrong.
        run("msggrep", "--force-po", "--comment", "-e", "Precedent", file, "-o", scratch / "drafts.po")
        run("msgfmt", "--check-format", "--use-fuzzy", "-o", os.devnull, scratch / "drafts.po")
        text = run("msgattrib", "--translated", "--no-obsolete", "--no-wrap", file)
        return set(re.findall(r'(?m)^(?:msgctxt .*\n)?msgid .*\n(?:".*\n)*', text))
    if kind == ".ts":
        root = ElementTree.fromstring(run("lconvert", "-i", file, "-of", "ts"))
        return {(context.findtext("name"), message.findtext("source"), message.findtext("comment"))
                for context in root.iter("context") for message in context.iter("message")
                if "".join(message.find("translation").itertext()).strip()}
    if kind == ".xml":
        run("aapt2", "compile", "--legacy", file, "-o", scratch)
        return {(entry.tag, entry.get("name")) for entry in ElementTree.parse(file).getroot()}
    if kind == ".properties":
        (scratch / "Read.java").write_text(PROPERTIES)
        return set(run("java", scratch / "Read.java", file).split())
    if kind == ".yml":
        script = "puts JSON.dump(YAML.unsafe_load_file(ARGV[0]))"
        return leaves(json.loads(run("ruby", "-ryaml", "-rjson", "-e", script, file)))
    if kind == ".strings":
        # Apple's parser runs only on macOS, so this is its grammar.
        string = r'"(?:[^"\\]|\\.)*"'
        tokens = rf"(?s)\s+|/\*.*?\*/|//[^\n]*|({string})\s*=\s*{string}\s*;"
        if re.sub(tokens, "", file.read_text()):
            raise ValueError("it has text that is not an entry")
        return set(re.findall(tokens, file.read_text()))
    script = "console.log(JSON.stringify(JSON.parse(fs.readFileSync(process.argv[1], 'utf8'))))"
    tree = json.loads(run("node", "-e", script, file))
    if kind == ".xcstrings":
        # A stale string is no longer in the program, so it gets no draft.
        return {(key, language) for key, string in tree["strings"].items()
                if string.get("extractionState") != "stale" for language in string.get("localizations", {})}
    return leaves(tree)


def take_out(file):
    pattern, rest = ENTRIES[file.suffix]
    text = file.read_bytes().decode()
    for entry in reversed(list(re.finditer(pattern, text))[9::10]):
        before = text[text.rfind("\n\n", 0, entry.start()):entry.start()]
        if file.suffix != ".po" or "fuzzy" not in before:
            plural = "<numerusform>" in entry.group()
            gap = rest.replace("><", "><numerusform></numerusform><") if plural else rest
            text = text[:entry.start()] + gap + text[entry.end():]
    file.write_bytes(text.encode())


def lost_lines(before, after):
    """The lines that are gone, but for empty translations, flags, and lines that gained a comma."""
    with tempfile.NamedTemporaryFile() as old, tempfile.NamedTemporaryFile() as new:
        Path(old.name).write_bytes(before)
        Path(new.name).write_bytes(after)
        diff = subprocess.run(["diff", "-d", old.name, new.name], capture_output=True, text=True)
    lines = diff.stdout.splitlines()
    added = {line[2:].rstrip(",") for line in lines if line.startswith(">")}
    empty = re.compile(r'msgstr(\[\d\])? ""|#, .*|.*(: ""|><\/(translation|numerusform)>|"unfinished"/>).*')
    return [line[2:] for line in lines
            if line.startswith("<") and line[2:] not in added and not empty.fullmatch(line[2:])]


def lost_translations(before, after):
    """The same for a string catalogue, whose lines are too much alike for diff to pair them.

    A value that only repeats its key is no translation.
    """
    old, new = (json.loads(text)["strings"] for text in (before, after))
    return [(key, language) for key, string in old.items()
            for language, unit in string.get("localizations", {}).items()
            if unit.get("stringUnit", {}).get("value") not in ("", key) and new[key]["localizations"].get(language) != unit]


def contents(folder):
    return {file: file.read_bytes() for file in sorted(folder.rglob("*")) if file.is_file()}


def sync(precedent, folder, stores):
    """Returns the seconds that it took, by the clock and on the processors."""
    def used():
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    start, before = time.monotonic(), used()
    with open(folder.with_suffix(".log"), "a") as log:
        subprocess.run([precedent, "sync", folder, "--store", stores], check=True, stdout=log, stderr=log)
    return f"{time.monotonic() - start:.1f} s ({used() - before:.1f} s of CPU)"


def try_project(original, work, precedent):
    folder, scratch = work / original.name, work / (original.name + "-stores")
    for old in folder, scratch:
        shutil.rmtree(old, ignore_errors=True)
    shutil.copytree(original, folder, copy_function=shutil.copyfile)
    scratch.mkdir()
    targets = [file for file in contents(folder) if not SOURCE.search(str(file))]
    whole = {file: translated(file, scratch) for file in targets}
    for source in contents(folder).keys() - targets:
        if source.suffix not in (".ts", ".yml"):
            # A key that the source has dropped cannot be drafted.
            wanted = translated(source, scratch)
            whole = {file: keys & wanted for file, keys in whole.items()}
    for file in targets:
        take_out(file)
    gaps = {file: whole[file] - translated(file, scratch) for file in targets}
    before = contents(folder)
    first = sync(precedent, folder, scratch)
    plain = contents(folder)
    second = sync(precedent, folder, scratch)
    faults = [] if contents(folder) == plain else ["a second run changed something"]
    faults += [f"{file} got drafts that it cannot mark" for file in before
               if file.suffix not in MARKS_DRAFTS and before[file] != plain[file]]
    (folder / "precedent.toml").write_text("write-drafts = true\n")
    sync(precedent, folder, scratch)
    (folder / "precedent.toml").unlink()
    after = contents(folder)
    for file in after:
        if file in targets:
            faults += [f"{file}: not filled: {key}" for key in whole[file] - translated(file, scratch)]
            lost = lost_translations if file.suffix == ".xcstrings" else lost_lines
            faults += [f"{file}: lost: {line}" for line in lost(before[file], after[file])]
        elif before.get(file) != after[file] and file.parent.name != ".precedent":
            faults.append(f"{file} was written")
    print(f"| {original.name} | {sum(map(len, gaps.values()))} | {len(faults)} | {first} | {second} |", flush=True)
    return faults


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("data", type=Path)
    parser.add_argument("work", type=Path)
    parser.add_argument("projects", nargs="*")
    parser.add_argument("--precedent", default=HOME / "precedent")
    arguments = parser.parse_args()
    projects = arguments.data / "projects"
    names = arguments.projects or sorted(path.name for path in projects.iterdir() if path.is_dir())
    arguments.work.mkdir(parents=True, exist_ok=True)
    print("| project | taken out | faults | first sync | second sync |\n|---|---|---|---|---|")
    faults = []
    for name in names:
        try:
            faults += try_project(projects / name, arguments.work.resolve(), arguments.precedent)
        except subprocess.CalledProcessError as failure:
            faults.append(f"{name}: {failure} {failure.stderr or ''}")
    print("\n".join(faults))
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
