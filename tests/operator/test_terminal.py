"""The prompts, with the answers on standard input."""

import os
import sys

import pytest
from processes import verdicts

from octt.api import Operator
from octt.campaign.driver import Driver, Options
from octt.operator.person import Person, Place, Prompt
from octt.operator.terminal import Terminal


@pytest.mark.parametrize(
    ("prompt", "typed", "answer", "words"),
    [
        (Prompt("Plug in.", False, Place("TC_1", "3")), "\n", "done", "TC_1, step 3: Plug in.  Then press Enter"),
        (Prompt("Locked?", True, Place("TC_1", "post")), "\nNo\n", "no", "s to skip the case, q to stop the run"),
        (Prompt("Unplug.", False, Place("TC_1", "cleanup")), "s\n", "skip", "TC_1, clean-up: Unplug."),
        (Prompt("Plug in.", False, Place("TC_1", "before")), "q\n", "stop", "TC_1, preparation"),
    ],
)
async def test_a_prompt_names_its_place_and_the_ways_out(monkeypatch, prompt, typed, answer, words):
    reader, writer = os.pipe()
    os.write(writer, typed.encode())
    os.close(writer)
    said = []
    with os.fdopen(reader) as keyboard:
        monkeypatch.setattr(sys, "stdin", keyboard)
        assert await Terminal(said.append).ask(prompt) == answer
    assert words in "".join(said)


def test_stop_at_a_prompt_ends_the_run_after_the_clean_up(tmp_path, monkeypatch):
    class Leaving(Person):
        is_interactive = True

        async def ask(self, prompt):
            places.append(prompt.place.is_cleanup)
            return "done" if prompt.place.is_cleanup else "stop"

    places = []
    monkeypatch.setattr("octt.campaign.embedded.Embedded.perform", Operator.perform)
    driver = Driver(Options(cases=("TC_E_03_CS", "TC_B_06_CS"), report_dir=tmp_path, fast=True), None, Leaving())
    assert driver.run() == 3 and places == [False, True]
    assert (verdicts(tmp_path), driver.record.missing) == ({"TC_E_03_CS": "inconclusive"}, ["TC_E_03_CS", "TC_B_06_CS"])
