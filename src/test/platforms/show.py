"""Compiles each file of messages and prints the texts that come out; see Tool.java.

python3 show.py COMPILER FILE...
"""

import gettext
import json
import struct
import subprocess
import sys
import tempfile
import tomllib
import zipfile
from pathlib import Path
from xml.etree import ElementTree

QT = Path("/usr/lib/qt5/bin")


def run(*command):
    done = subprocess.run(command, capture_output=True, check=False)
    if done.returncode:
        raise ValueError(done.stderr.decode(errors="replace"))


def aapt2(file, scratch):
    manifest = scratch / "AndroidManifest.xml"
    manifest.write_text('<manifest package="org.example"/>')
    compiled, apk = scratch / f"{file.parent.name}_strings.arsc.flat", scratch / "app.apk"
    run("aapt2", "compile", "-o", scratch, file)
    run("aapt2", "link", "--no-resource-removal", "--manifest", manifest, "-o", apk, compiled)
    with zipfile.ZipFile(apk) as archive:
        return string_pool(archive.read("resources.arsc")[12:])


def string_pool(pool):
    """The strings of a resource table. Each is in UTF-8, after two lengths of one byte."""
    count, _, _, start = struct.unpack_from("<4I", pool, 8)
    starts = [start + offset + 2 for offset in struct.unpack_from(f"<{count}I", pool, 28)]
    halves = [pool[at : at + pool[at - 1]].decode(errors="surrogatepass") for at in starts]
    return [text.encode("utf-16", "surrogatepass").decode("utf-16") for text in halves]


def msgfmt(file, scratch):
    run("msgfmt", "--check-format", "-o", scratch / "app.mo", file)
    with (scratch / "app.mo").open("rb") as compiled:
        catalog = gettext.GNUTranslations(compiled)._catalog
    return [text % "Ann" if "%s" in source else text for source, text in catalog.items() if source]


def lrelease(file, scratch):
    run(QT / "lrelease", file, "-qm", scratch / "app.qm")
    run(QT / "lconvert", scratch / "app.qm", "-o", scratch / "app.ts")
    texts = ElementTree.parse(scratch / "app.ts").iter("translation")
    return [(text.text or "").replace("%1", "Ann") for text in texts]


def qt_forms(file, scratch):
    """The forms of a plural once Qt has made their number that of the language."""
    run(QT / "lconvert", file, "-o", scratch / "app.ts")
    return [form.text or "" for form in ElementTree.parse(scratch / "app.ts").iter("numerusform")]


def toml(file, _):
    messages = tomllib.loads(file.read_text(encoding="utf-8"))
    return [text.replace("{{ .Name }}", "Ann") for text in messages.values()]


COMPILERS = {tool.__name__: tool for tool in (aapt2, msgfmt, lrelease, qt_forms, toml)}

for name in sys.argv[2:]:
    with tempfile.TemporaryDirectory() as folder:
        try:
            print(json.dumps(COMPILERS[sys.argv[1]](Path(name), Path(folder))))
        except ValueError as refusal:
            print(json.dumps(str(refusal)))
