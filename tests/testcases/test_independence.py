"""A case leaves the other side as it found it, also when it breaks off."""

import random

import pytest
from simulated import catalogue, drawn_cases, explained, run_cases

from octt.campaign.embedded import Simulation
from octt.engine.interpreter import Interpreter
from octt.engine.judge import Stop
from octt.script.steps import flattened


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("system", ["CS", "CSMS"])
@pytest.mark.parametrize("ocpp", ["2.0.1", "1.6"])
def test_a_case_that_fails_half_way_does_not_disturb_the_next(ocpp, system, seed, monkeypatch):
    names, draws = drawn_cases(system, seed, ocpp), random.Random(seed)
    alone = {name: run_cases([name])[name].verdict for name in names[seed::2]}
    last_steps = {
        id(draws.choice(list(flattened(catalogue(ocpp).cases[name].script.main))))
        for name in names
        if name not in alone
    }
    execute = Interpreter._execute

    async def break_off(self, step, execution, cursor):
        await execute(self, step, execution, cursor)
        if id(step) in last_steps:
            self._run.judge.report(execution, "broken off")
            raise Stop

    monkeypatch.setattr(Interpreter, "_execute", break_off)
    results = run_cases(names, Simulation())
    changed = [name for name, verdict in alone.items() if results[name].verdict != verdict]
    assert not changed, "\n\n".join(
        f"after {names[names.index(name) - 1]}:\n{explained(results[name])}" for name in changed[:3]
    )
