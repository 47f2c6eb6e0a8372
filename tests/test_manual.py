"""Runs the commands of the README and the tutorial, as the pages have them and in their order.

The other pages are held to the names that they use.
"""

import re
import shlex
import urllib.request
from contextlib import ExitStack

import click
import pytest
from processes import ROOT, finished, read_until, started

from dev import TASKS
from octt.cli.main import main

VERSIONS = ("2.0.1", "1.6")
QUICK_CORE_CASE = {"2.0.1": "TC_B_06_CS", "1.6": "TC_019_CS"}


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def commands(text, ocpp):
    """The arguments of each indented `octt` line, unless its comment marks it for the other version."""
    lines = re.findall(r"^    octt (.*?) *(?:# (?:OCPP ([\d.]+))?.*)?$", text, re.MULTILINE)
    assert lines
    return [shlex.split(line) for line, version in lines if version in ("", ocpp)]


def section(text, title):
    return text.split(f"\n## {title}\n")[1].split("\n## ")[0]


class Reader:
    """Types the commands, with free loopback ports in place of the pages' own, and short silences."""

    def __init__(self, octt, bench, ocpp, simulators):
        self.octt, self.bench, self.ocpp, self.simulators = octt, bench, ocpp, simulators

    def types(self, words):
        if words[:2] == ["simulate", "station"]:
            self.simulators.close()
            self.simulators.enter_context(self.bench.station(*words[2:]))
            return None
        if words[0] == "init":
            self.init(words)
            return None
        return self.octt(*words)

    def init(self, words):
        own = {"0.0.0.0:9000": f"127.0.0.1:{self.bench.port}", "http://127.0.0.1:8080/api/v1": self.bench.operator_url}
        listen = [] if "--listen" in words else ["--listen", self.bench.port]
        done = self.octt(*(own.get(word, word) for word in words), *listen, "--timeout", 40)
        assert done.exit_code == 0, done.output
        path = self.bench.folder / "octt.toml"
        path.write_text(re.sub(r"(?m)^\[timeouts\].*", "[timeouts]\nsettle = 0.05", path.read_text()))


@pytest.fixture(params=VERSIONS)
def reader(request, octt, bench):
    with ExitStack() as simulators:
        yield Reader(octt, bench, request.param, simulators)


def test_the_tutorial_finds_a_bug_and_sees_it_mended(reader):
    text = page("docs/tutorial.md")
    with_charger, *without, profile = commands(text, reader.ocpp)
    in_readme = commands(page("README.md"), reader.ocpp)
    assert with_charger in in_readme and profile in in_readme  # a profile takes hours, so it runs on virtual time below
    failed, shown, mended, planned = filter(None, map(reader.types, without))
    assert [each.exit_code for each in (failed, shown, mended, planned)] == [1, 0, 0, 0], mended.output
    assert "Expected duration" in planned.output
    if reader.ocpp == "2.0.1":
        quoted = re.search(r"^    TC_B_02_CS step.*?\n\n", text, re.MULTILINE | re.DOTALL)[0]
        parts = [line.strip().removeprefix("--> .../") for line in quoted.strip().splitlines()]
        assert [part for part in parts if part not in failed.output.replace("\\", "/")] == []


@pytest.mark.parametrize("ocpp", VERSIONS)
def test_the_runs_of_the_readme_pass_on_the_embedded_simulator(octt, ocpp):
    runs = [each for each in commands(section(page("README.md"), "Test your own charger"), ocpp) if each[0] == "run"]
    case, profile = runs
    for words in (case, [*profile, QUICK_CORE_CASE[ocpp]]):
        done = octt(*words, "--fast")
        assert done.exit_code == 0, done.output
    assert ("not ready" in done.output) == (ocpp == "2.0.1")


def test_pytest_runs_the_cases_that_the_readme_names(tmp_path):
    calls = re.findall(r"or: pytest (.*)", page("README.md"))
    assert len(calls) == len(VERSIONS)
    for call in calls:
        done = finished("pytest", *call.split(), "--octt-fast", cwd=tmp_path)
        assert (done.returncode, "1 passed" in done.stdout) == (0, True), done.stdout


def test_the_planted_bug_fails_and_a_log_is_judged(octt, tmp_path):
    planted, inspect = commands(section(page("README.md"), "Without a charger"), "2.0.1")
    assert octt(*planted, "--fast").exit_code == 1
    (tmp_path / inspect[-1]).write_text('12:00:00 sent [2,"1","Heartbeat",{"unknown":1}]\n')
    done = octt(*inspect)
    assert (done.exit_code, "schema" in done.output) == (1, True)


def test_the_console_of_the_readme_answers_at_its_printed_url(tmp_path):
    assert ["serve"] in commands(page("README.md"), "2.0.1")
    with started("octt", "serve", "--listen", "127.0.0.1:0", cwd=tmp_path) as process:
        url = re.search(r"http://\S+", read_until(process, "http://"))[0]
        with urllib.request.urlopen(url) as reply:
            assert b"open-octt" in reply.read()


def test_the_demo_passes_and_every_task_that_is_named_exists(octt):
    named = re.findall(r"python dev\.py ([a-z-]+)", page("README.md") + page("CONTRIBUTING.md"))
    assert {"demo", "test"} <= set(named) <= set(TASKS)
    (demo,) = TASKS["demo"]
    done = octt(*demo.split()[1:], "--fast")
    assert (done.exit_code, "index.html" in done.output) == (0, True), done.output


def pages():
    return {path: path.read_text(encoding="utf-8") for path in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]}


def test_every_link_to_a_heading_finds_it():
    texts = pages()

    def anchors(path):
        headings = re.findall(r"^#+ (.*)", texts[path], re.MULTILINE)
        return {re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings}

    links = [(path, *link) for path, text in texts.items() for link in re.findall(r"\]\(([\w./-]*)#(.*?)\)", text)]
    assert links
    targets = [(path, (path.parent / name).resolve() if name else path, anchor) for path, name, anchor in links]
    assert [(path.name, anchor) for path, target, anchor in targets if anchor not in anchors(target)] == []


def test_every_setting_that_a_page_names_exists():
    tables = re.findall(r"^## \[(\w+)\]\n\n(.*?)\n\n", page("docs/configuration.md"), re.MULTILINE | re.DOTALL)
    known = {f"{name}.{key}" for name, rows in tables for key in re.findall(r"^\| `(\w+)`", rows, re.MULTILINE)}
    pattern = rf"`((?:{'|'.join(name for name, _ in tables)})\.\w+)[` ]"
    named = {(path.name, name) for path, text in pages().items() for name in re.findall(pattern, text)}
    assert named
    assert [each for each in named if each[1] not in known and not each[1].endswith((".pem", ".key"))] == []


def test_every_command_that_a_page_shows_has_its_options():
    calls = {call for text in pages().values() for call in re.findall(r"(?:^ *|`)octt ([a-z][^`#|\n]*)", text, re.M)}
    assert calls
    for call in calls:
        command, words = main, call.split()
        while isinstance(command, click.Group) and words:
            command = command.get_command(click.Context(command), words.pop(0))
            assert command, call
        options = {name for parameter in command.params for name in parameter.opts}
        assert {word for word in words if word.startswith("-")} <= options, call
