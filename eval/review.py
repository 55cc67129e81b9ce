#!/usr/bin/env python3
"""Times the review of a PO file of 5,000 messages in headless Chromium.

    eval/review.py STORE SENTENCES

It needs chromium, chromedriver and Python's selenium, and works on a temporary copy of the store.
The exit status is 1 if the first rows take more than 3 seconds, if moving on from an accepted row
takes more than 100 ms at the 95th percentile, or if an accepted translation is not in the file.
"""

import argparse
import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from selenium.webdriver import ActionChains, Chrome, ChromeOptions, ChromeService, Keys
from selenium.webdriver.common.by import By

HOME = Path(__file__).resolve().parent.parent
MESSAGES = 5000
ACCEPTED = 40
DRAFTED = ".row[aria-current]:is([data-state=draft], [data-state=exact])"

# Notes for each Enter when another row has the cursor and is painted, and when the file is saved.
STOPWATCH = """
window.times = { moved: [], saved: [] };
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter") return;
  const note = (name) => times[name].push(performance.now() - event.timeStamp);
  const painted = () => requestAnimationFrame(() => setTimeout(() => note("moved")));
  document.addEventListener("focusin", painted, { once: true });
  const row = event.target.closest(".row");
  const watch = new MutationObserver(() => {
    if (row.dataset.state === "accepted") (watch.disconnect(), note("saved"));
  });
  watch.observe(row, { attributes: true });
}, true);
"""


def program(name: str) -> str:
    """Selenium would download a program whose path it is not given."""
    return shutil.which(name) or sys.exit(f"{name} is not on the PATH")


def start_browser() -> Chrome:
    options = ChromeOptions()
    options.binary_location = program("chromium")
    flags = [
        "--headless",
        "--disable-gpu",
        "--disable-dev-shm-usage",
        "--disable-background-networking",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--window-size=1280,900",
    ]
    if os.geteuid() == 0:
        # Chromium does not start as root with its sandbox.
        flags.append("--no-sandbox")
    for flag in flags:
        options.add_argument(flag)
    browser = Chrome(options=options, service=ChromeService(program("chromedriver")))
    browser.implicitly_wait(120)
    return browser


def write_catalogue(file: Path, sentences: list[str], language: str) -> None:
    """Sentences are repeated if there are too few; a context keeps the messages apart."""
    header = f"Language: {language}\nContent-Type: text/plain; charset=UTF-8\n"
    entries = [f'msgid ""\nmsgstr {json.dumps(header)}\n']
    for number in range(MESSAGES):
        source = json.dumps(sentences[number % len(sentences)], ensure_ascii=False)
        entries.append(f'#: main.c:{number}\nmsgctxt "{number}"\nmsgid {source}\nmsgstr ""\n')
    file.write_text("\n".join(entries), encoding="utf-8")


def percentile(times: list[float], share: float) -> float:
    return sorted(times)[math.ceil(share * len(times)) - 1]


def measure(browser: Chrome, url: str, started: float, catalogue: Path) -> bool:
    def wait_for(selector: str) -> float:
        browser.find_element(By.CSS_SELECTOR, selector)
        return time.monotonic() - started

    browser.get(url)
    rows = wait_for(".row")
    print(f"after the command: first rows {rows:.2f} s, first draft {wait_for(DRAFTED):.2f} s")
    browser.execute_script(STOPWATCH)
    for number in range(ACCEPTED):
        wait_for(DRAFTED)
        # Every other draft is edited, and accepted before its validation can have come back.
        edit = "" if number % 2 else f" zq{number}z"
        ActionChains(browser).send_keys(edit + Keys.ENTER).perform()
        if number < ACCEPTED - 1:
            wait_for(f".row:nth-child({number + 1})[data-state=accepted]")
    wait_for("#review-work:not([data-activity=saving])")
    times = browser.execute_script("return times")
    for name, what in (("moved", "the next row"), ("saved", "saved in the file")):
        median, slow = percentile(times[name], 0.5), percentile(times[name], 0.95)
        print(f"Enter to {what}: p50 {median:.0f} ms, p95 {slow:.0f} ms")
    content = catalogue.read_text(encoding="utf-8")
    lost = [number for number in range(0, ACCEPTED, 2) if f"zq{number}z" not in content]
    print(f"edits that are not in the file: {len(lost)}")
    return rows <= 3 and percentile(times["moved"], 0.95) <= 100 and not lost


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("store", type=Path)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--launcher", default=str(HOME / "precedent"))
    arguments = parser.parse_args()
    lines = arguments.sentences.read_text(encoding="utf-8").splitlines()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        scratch = Path(folder)
        store = ["--store", str(shutil.copytree(arguments.store, scratch / "store")), "--json"]
        statistics = json.loads(subprocess.check_output([arguments.launcher, "stats", *store]))
        catalogue = scratch / "messages.po"
        write_catalogue(catalogue, [line for line in lines if line.strip()], statistics["target"])
        command = [arguments.launcher, "review", str(catalogue), "--port=0", "--quiet", *store]
        environment = {**os.environ, "XDG_DATA_HOME": str(scratch / "data")}
        with start_browser() as browser:
            started = time.monotonic()
            with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as server:
                try:
                    assert server.stdout is not None
                    url = json.loads(server.stdout.readline())["url"]
                    return 0 if measure(browser, url, started, catalogue) else 1
                finally:
                    server.terminate()


if __name__ == "__main__":
    sys.exit(main())
