"""Runs each case untouched, then once for each of its checks with that check broken."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.campaign.versions import simulators_of, version_of
from octt.protocol.editions import DEFAULT_OCPP, Ocpp
from octt.protocol.shapes import path_text
from octt.record.results import Finding
from octt.script.catalogue import CaseFile
from octt.script.steps import Use
from octt.selfcheck.conduct_proof import Conduct, attack_conduct, prove_rule
from octt.selfcheck.corruption import Attack, attacks_in
from octt.selfcheck.outcome import Proof, Survivor
from octt.selfcheck.running import Places, Spread, catalogue_at, run_once, workers
from octt.selfcheck.simulations import simulations_for
from octt.selfcheck.sites import Site, sites_of
from octt.selfcheck.wire import Tampering, TamperingWire

_WAYS = 3  # runs that reach a site, each of which gets its chance to prove it
_OTHER_CASES = 6  # that may prove a check of a state, when the selected ones do not


@dataclass(frozen=True)
class Way:
    """A passing run that reaches a site."""

    case: str
    simulation: Simulation
    attacks: list[Attack]


@dataclass
class Survey:
    ways: dict[Site, list[Way]] = field(default_factory=dict)
    trouble: list[str] = field(default_factory=list)  # untouched runs that did not pass


def _survey(places: Places, task: tuple[str, frozenset[Site]]) -> Survey:
    """Tries simulations until the wanted sites are reached."""
    case, wanted = task
    survey = Survey()
    for simulation in simulations_for(catalogue_at(places).cases[case].system, places.ocpp):
        wire = TamperingWire(ocpp=places.ocpp)
        result, run = run_once(places, case, replace(simulation, wire=wire))
        if result.verdict == "pass":
            reached: dict[Site, list[Attack]] = {}
            for site, attacks in attacks_in(run, wire.frames):
                reached[site] = reached.get(site) or attacks
            for site, attacks in reached.items():
                survey.ways.setdefault(site, []).append(Way(case, simulation, attacks))
            if wanted <= survey.ways.keys():
                break
        elif result.verdict != "not_applicable":
            first = next(each for each in result.findings if each.severity != "warning")
            survey.trouble.append(f"untouched, it is {result.verdict} on {simulation}: {first.message}")
    return survey


def _shows(finding: Finding, site: Site, attack: Attack) -> bool:
    if finding.script != site.script or finding.script_line not in site.lines or finding.severity == "error":
        return False
    if (finding.severity == "warning") != site.warns:
        return False
    if attack.field is None:
        return True
    names = [
        path_text(tuple(key for key in location if isinstance(key, str)))
        for location in (attack.field, _location(finding.path))
    ]
    return names[0] == names[1] or names[1].startswith(f"{names[0]}.")


def _location(path: str | None) -> tuple[str, ...]:
    return tuple(part.partition("[")[0] for part in (path or "").split("."))


def _attack(places: Places, task: tuple[Site, list[Way]]) -> str | None:
    """Why the site survived; None when it was caught."""
    site, ways = task
    if site.proved_by and site.proved_by not in simulators_of(places.ocpp).faults:
        return f"there is no fault {site.proved_by}"
    reason = "no corruption on the wire can break it; name a simulator fault with proved_by"
    for way in ways[:_WAYS]:
        for attack in [Attack(Tampering())] if site.proved_by else way.attacks:
            wire = TamperingWire(attack.tampering, places.ocpp)
            faults = (site.proved_by,) if site.proved_by else ()
            result, _ = run_once(
                places, way.case, replace(way.simulation, wire=wire, faults=faults, misreports=attack.misreports)
            )
            if not (wire.has_tampered or faults or attack.misreports):
                reason = f"the corruption did not happen in {way.case} on {way.simulation}"
            elif (result.verdict != "pass" or site.warns) and any(
                _shows(each, site, attack) for each in result.findings
            ):
                return None
            else:
                found = next((f": {each.message}" for each in result.findings), "")
                reason = f"{way.case} on {way.simulation} is {result.verdict}, with no finding for this check{found}"
    return reason


def _is_caught_in_another_case(places: Places, site: Site) -> bool:
    """A selected case may reach a state's check only where the corruption breaks an earlier step."""
    catalogue = catalogue_at(places)
    state = next((each for each in catalogue.states.values() if each.shown_path == site.script), None)
    if state is None:
        return False
    users = [file for file in catalogue.cases.values() if state in catalogue.with_states(file)]
    judges = [file for file in users if any(isinstance(s, Use) and s.use == state.name for s in file.script.main)]
    tried = dict.fromkeys([*users[:_OTHER_CASES], *judges[:_OTHER_CASES]])
    surveys = (_survey(places, (file.name, frozenset([site]))) for file in tried)
    return any(_attack(places, (site, survey.ways[site])) is None for survey in surveys if site in survey.ways)


def prove(
    patterns: Sequence[str],
    own: tuple[Path, ...] = (),
    jobs: int = 1,
    states: Sequence[str] = (),
    ocpp: Ocpp = DEFAULT_OCPP,
) -> Proof:
    """Of a state, a selection of cases proves the checks that it reaches; the whole catalogue must reach them all.

    So must a selection, for the `states` that are named.
    """
    places = Places(own, ocpp)
    catalogue = catalogue_at(places)
    files = list(dict.fromkeys(file for pattern in patterns or ["*"] for file in catalogue.matching(pattern)))
    Campaign(Simulation(ocpp=ocpp), catalogue).check_scripts(files)
    wanted = {site for file in files for site in sites_of(file).values()}
    ways: dict[Site, list[Way]] = {}
    proof = Proof(cases=len(files))

    def learn(file: CaseFile, survey: Survey) -> None:
        proof.survived += [Survivor(file.shown_path, 1, "the case", reason) for reason in survey.trouble[:1]]
        for site, found in survey.ways.items():
            ways.setdefault(site, []).extend(found)

    with workers(jobs if len(files) > 1 else 1) as spread:
        tasks = [(file.name, frozenset(sites_of(file).values())) for file in files]
        for file, survey in zip(files, spread(partial(_survey, places), tasks), strict=True):
            learn(file, survey)
        systems = {file.system for file in files}
        is_whole = len(files) == len(catalogue.cases)
        for state in catalogue.states.values():
            if not is_whole and (state.name not in states or state.system not in systems):
                continue
            sites = set(sites_of(state).values())
            wanted |= sites
            users = [file for file in files if state in catalogue.with_states(file)]
            for file in sorted(
                users, key=lambda file: (bool(file.script.configure), state.name not in file.script.used_states())
            ):
                if unreached := frozenset(sites - ways.keys()):
                    learn(file, _survey(places, (file.name, unreached)))
        ordered = sorted(wanted | ways.keys(), key=lambda site: (site.script, site.ordinal))
        attacks = [(site, _spread_out(ways.get(site, []))) for site in ordered]
        for (site, found), reason in zip(attacks, spread(partial(_attack, places), attacks), strict=True):
            if reason and found and not is_whole and _is_caught_in_another_case(places, site):
                reason = None
            reason = reason and (reason if found else "no personality or setting reaches it")
            proof.count(Survivor(site.script, site.line, site.check, reason) if reason else None)
        _prove_conduct(proof, spread, places, files, with_rules=is_whole)
    return proof


def _prove_conduct(proof: Proof, spread: Spread, places: Places, files: list[CaseFile], *, with_rules: bool) -> None:
    names = [file.name for file in files]
    conducts: list[Conduct] = list(spread(partial(attack_conduct, places), names))
    outcomes = [outcome for each in conducts for outcome in each.outcomes]
    proof.conduct += len(outcomes)
    if with_rules:
        table = version_of(places.ocpp).general_rules.table
        broken = {name for each in conducts for name in each.rules}
        frames = {name: found for each in reversed(conducts) for name, found in each.proofs.items()}
        tasks = [(name, rule, frames.get(name)) for name, rule in table.items() if name not in broken]
        outcomes += [*[None] * (len(table) - len(tasks)), *spread(partial(prove_rule, places, names), tasks)]
        proof.rules += len(table)
    for outcome in outcomes:
        proof.count(outcome)


def _spread_out(ways: list[Way]) -> list[Way]:
    """Those that have attacks first, and from different cases where there are several."""
    usable = [way for way in ways if way.attacks] or ways
    return usable[:: max(len(usable) // _WAYS, 1)][:_WAYS]
