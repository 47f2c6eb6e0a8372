"""How fast the report in a folder is rendered, and opens in Chromium: `python benchmarks/report_page.py DIR`."""

import shutil
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from playwright.sync_api import Browser, sync_playwright

from octt.record.loading import load_results
from octt.report.html import render_html


def spread(measure: Callable[[], float]) -> str:
    times = [measure() for _ in range(7)]
    return f"{statistics.median(times):.2f} s ({min(times):.2f} to {max(times):.2f})"


def rendering() -> float:
    began = time.perf_counter()
    render_html(run, folder, drawn)
    return time.perf_counter() - began


def opening(browser: Browser, url: str, selector: str) -> float:
    """From an empty tab to a painted screen."""
    with browser.new_page(offline=True) as page:
        began = time.perf_counter()
        page.goto(url)
        page.wait_for_selector(selector)
        page.screenshot()
        return time.perf_counter() - began


folder = Path(sys.argv[1])
run, drawn = load_results(folder), dict[str, str]()
with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
    file = Path(name) / "index.html"
    file.write_text(render_html(run, folder, drawn), encoding="utf-8")
    print(f"{len(run.cases)} cases, {file.stat().st_size / 2**20:.1f} MB")
    print("rendered again, as after each case of a run:", spread(rendering))
    chromium = playwright.chromium.launch(executable_path=shutil.which("chromium"))
    print("opens:", spread(lambda: opening(chromium, file.as_uri(), ".cell")))
    longest = max(drawn, key=lambda case: len(drawn[case]))
    print(
        f"opens at its largest case, {longest}:",
        spread(lambda: opening(chromium, f"{file.as_uri()}#{longest}", ".case")),
    )
