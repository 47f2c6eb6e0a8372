"""Proves that no case passes a device that misbehaves between its steps, and that each general rule can fail."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

from octt.campaign.embedded import Simulation
from octt.campaign.versions import simulators_of
from octt.engine.general_rules import Rule
from octt.record.results import CaseResult
from octt.script.catalogue import CaseFile
from octt.selfcheck.conduct import Insertion, insertions_in
from octt.selfcheck.outcome import Survivor
from octt.selfcheck.running import Places, catalogue_at, run_once
from octt.selfcheck.simulations import simulations_for
from octt.selfcheck.wire import TamperingWire

_CASES_FOR_A_RULE = 40


@dataclass
class Conduct:
    """Of one case."""

    outcomes: list[Survivor | None] = field(default_factory=list)
    rules: set[str] = field(default_factory=set)  # that an attack was seen to break
    proofs: dict[str, tuple[str, Simulation, Insertion]] = field(default_factory=dict)  # by rule; not yet tried


def _attacked(places: Places, case: str, simulation: Simulation, insertion: Insertion) -> CaseResult | None:
    wire = TamperingWire(insertion.tampering, places.ocpp)
    result, _ = run_once(places, case, replace(simulation, wire=wire))
    return result if wire.has_tampered else None


def attack_conduct(places: Places, case: str) -> Conduct:
    """On the first simulator that passes the case."""
    file, conduct = catalogue_at(places).cases[case], Conduct()
    for simulation in simulations_for(file.system, places.ocpp):
        wire = TamperingWire(ocpp=places.ocpp)
        result, run = run_once(places, case, replace(simulation, wire=wire))
        if result.verdict == "pass":
            break
    else:
        return conduct
    for insertion in insertions_in(run, datetime.fromisoformat(result.started or ""), list(wire.identifiers)):
        if rule := insertion.misconduct.proves:
            conduct.proofs[rule] = (case, simulation, insertion)
            continue
        attacked = _attacked(places, case, simulation, insertion)
        shown = list(filter(insertion.is_shown_by, attacked.findings if attacked else ()))
        conduct.rules.update(each.rule for each in shown if each.rule)
        happened = f"is {attacked.verdict}, with no finding for it" if attacked else "did not get it"
        reason = f"inserted after line {insertion.line} of the trace; on {simulation} the case {happened}"
        conduct.outcomes.append(None if shown else Survivor(file.shown_path, 1, insertion.misconduct.name, reason))
    return conduct


def _breaks(places: Places, name: str, case: str, simulation: Simulation) -> bool | None:
    """None if the case does not apply."""
    result, run = run_once(places, case, simulation)
    found = (*result.findings, *run.log.run_findings)
    is_broken = any(each.rule == name and each.severity != "error" for each in found)
    return is_broken or (None if result.verdict == "not_applicable" else False)


def _likely_cases(files: Sequence[CaseFile], rule: Rule, system: str) -> list[CaseFile]:
    blocks = {each[0] for each in rule.requirements}

    def distance(file: CaseFile) -> tuple[int, bool, bool]:
        listed = file.script.requirements
        use_cases = {each[:3] for each in listed} & {each[:3] for each in rule.requirements}
        return -len(set(listed) & set(rule.requirements)), not use_cases, file.block not in blocks

    return sorted((file for file in files if file.system == system), key=distance)[
        : _CASES_FOR_A_RULE if rule.requirements else None
    ]


def prove_rule(
    places: Places, cases: Sequence[str], task: tuple[str, Rule, tuple[str, Simulation, Insertion] | None]
) -> Survivor | None:
    """By a frame made for it, or else by its planted fault in the cases that are nearest to its requirements."""
    name, rule, proof = task
    if proof and (result := _attacked(places, *proof)) and any(map(proof[2].is_shown_by, result.findings)):
        return None
    faults = simulators_of(places.ocpp).faults
    if rule.proved_by is None or rule.proved_by not in faults:
        return Survivor("the general rules", 1, name, "no attack breaks it; name a simulator fault with proved_by")
    files = [catalogue_at(places).cases[each] for each in cases]
    for file in _likely_cases(files, rule, faults[rule.proved_by].system):
        tries = (
            _breaks(places, name, file.name, replace(each, faults=(rule.proved_by,)))
            for each in simulations_for(file.system, places.ocpp)
        )
        if next((each for each in tries if each is not None), False):
            return None
    return Survivor(
        "the general rules", 1, name, f"the fault {rule.proved_by} breaks it in no case near its requirements"
    )
