"""Every requirement that a case lists is enforced, or it is said why not."""

import re

import pytest
from simulated import catalogue

from octt.script.steps import flattened
from tools.requirements import enforcement, listed, stated


@pytest.mark.parametrize("system", ["CS", "CSMS"])
def test_every_listed_requirement_is_accounted_for(system):
    accounts = stated(system)
    names = listed(catalogue(), system)
    assert len(names) > 100
    assert [name for name in names if not enforcement(name, accounts.get(name, []))] == []


def labels_of(name):
    script = catalogue().cases[name].script
    steps = [step for step in flattened([*script.before, *script.main, *script.post]) if step.step]
    ends = {label for step in steps for label in (step.step, step.first_number, step.last_number)}
    numbers = [step for step in steps if step.first_number.isdigit() and step.last_number.isdigit()]
    between = {str(each) for step in numbers for each in range(int(step.first_number), int(step.last_number))}
    return ends | between | {phase for phase, its_steps in script.phases.items() if its_steps}


@pytest.mark.parametrize("system", ["CS", "CSMS"])
def test_the_steps_that_are_named_exist(system):
    texts = [each["steps"] for accounts in stated(system).values() for each in accounts if "steps" in each]
    named = {pair for text in texts for pair in re.findall(r"(TC_\w+) (\w+)", text)}
    assert named
    assert sorted((case, step) for case, step in named if step not in labels_of(case)) == []
