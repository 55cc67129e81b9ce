#!/usr/bin/env python3
"""Makes the projects on which eval/benchmark.sh times sync, from real translations.

    eval/make_project.py DATA FOLDER languages COUNT   PO files of 1,000 strings that lack 50
    eval/make_project.py DATA FOLDER files COUNT       JSON files, half of them German, that lack none
    eval/make_project.py DATA FOLDER missing COUNT     one PO file that lacks COUNT strings
    eval/make_project.py DATA FOLDER drafts LANGUAGE   prints the drafts of a synced "languages"
                                                       project, each with a tab and its reference

The data has four languages, so the others borrow the text of one of those.
"""

import gzip
import json
import random
import re
import sys
from pathlib import Path

STRINGS = 1000
LACKING = 50
STRINGS_PER_FILE = 5

# The phrasebook's languages come first.
LANGUAGES = [
    "de",
    "ru",
    "ja",
    "zh_CN",
    "fr",
    "es",
    "pt_BR",
    "ko",
    "it",
    "nl",
    "sv",
    "da",
    "nb",
    "fi",
    "et",
    "lv",
    "lt",
    "pl",
    "cs",
    "sk",
    "sl",
    "hr",
    "hu",
    "ro",
    "tr",
    "ca",
    "gl",
    "eu",
    "id",
    "ms",
    "vi",
    "af",
    "sq",
    "is",
    "ga",
    "cy",
    "mt",
    "sw",
    "tl",
    "eo",
    "br",
    "oc",
    "lb",
    "fo",
    "az",
    "uz",
    "uk",
    "bg",
    "be",
    "mk",
    "kk",
    "ky",
    "mn",
    "tg",
    "el",
    "hy",
    "ka",
    "he",
    "hi",
    "bn",
]
TEXT_OF = {"ru": "ru", "ja": "ja", "zh_CN": "zh", "ko": "ru", "uk": "ru", "bg": "ru"}


def read_pairs(file: Path) -> dict[str, str]:
    with gzip.open(file, "rt", encoding="utf-8", newline="\n") as lines:
        return dict(line.rstrip("\n").split("\t", 1) for line in lines)


def read_release(data: Path) -> dict[str, dict[str, str]]:
    """One program's translations by language, of the same strings in each."""
    memories = {
        code: read_pairs(data / "releases" / f"jellyfin-{code}" / "memory.tsv.gz") for code in ("de", "ru", "ja", "zh")
    }
    common = sorted(set.intersection(*(set(memory) for memory in memories.values())))
    chosen = random.Random(1).sample(common, STRINGS)
    return {code: {each: memory[each] for each in chosen} for code, memory in memories.items()}


def write_catalogue(file: Path, language: str, pairs: dict[str, str]) -> None:
    header = f"Language: {language}\nContent-Type: text/plain; charset=UTF-8\n"
    entries = (
        f"msgid {json.dumps(source, ensure_ascii=False)}\nmsgstr {json.dumps(target, ensure_ascii=False)}\n"
        for source, target in {"": header, **pairs}.items()
    )
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text("\n".join(entries), encoding="utf-8")


def make_languages(data: Path, folder: Path, count: int) -> None:
    release = read_release(data)
    for language in LANGUAGES[:count]:
        pairs = release[TEXT_OF.get(language, "de")]
        lacking = dict.fromkeys(list(pairs)[:LACKING], "")
        write_catalogue(folder / "po" / f"{language}.po", language, pairs | lacking)


def make_files(data: Path, folder: Path, count: int) -> None:
    pairs = list(read_pairs(data / "teams" / "gnucash-de" / "memory.tsv.gz").items())
    plain = [pair for pair in pairs if all(re.fullmatch(r"[\w ,.]+", side) for side in pair)]
    for number in range(count // 2):
        locales = folder / f"module{number}" / "locales"
        locales.mkdir(parents=True)
        chosen = random.Random(number).sample(plain, STRINGS_PER_FILE)
        for side, language in enumerate(("en", "de")):
            texts = {f"key{index}": pair[side] for index, pair in enumerate(chosen)}
            (locales / f"{language}.json").write_text(json.dumps(texts, indent=2), encoding="utf-8")


def make_missing(data: Path, folder: Path, count: int) -> None:
    others = read_pairs(data / "teams" / "vlc-de" / "memory.tsv.gz")
    lacking = dict.fromkeys(random.Random(1).sample(sorted(others), count), "")
    write_catalogue(folder / "po" / "de.po", "de", read_release(data)["de"] | lacking)


def print_drafts(data: Path, folder: Path, language: str) -> None:
    text = (folder / "po" / f"{language}.po").read_text(encoding="utf-8").replace('"\n"', "")
    entries = re.findall(r'(?m)^msgid (".*")\nmsgstr (".*")$', text)
    drafts = {json.loads(source): json.loads(target) for source, target in entries}
    for source, reference in list(read_release(data)[TEXT_OF.get(language, "de")].items())[:LACKING]:
        print(f"{drafts[source]}\t{reference}")


def main() -> None:
    makers = {"languages": make_languages, "files": make_files, "missing": make_missing}
    match sys.argv[1:]:
        case [data, folder, "drafts", language]:
            print_drafts(Path(data), Path(folder), language)
        case [data, folder, shape, count] if shape in makers:
            makers[shape](Path(data), Path(folder), int(count))
        case _:
            sys.exit(__doc__)


if __name__ == "__main__":
    main()
