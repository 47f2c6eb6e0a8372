"""How long the cases take on default values and timeouts. Virtual time counts every wait, and no work.

A case counts on the default simulator, or else on the first other one that it applies to.
"""

import subprocess

from common import ROOT

from octt.campaign import embedded
from octt.campaign.campaign import Campaign
from octt.campaign.selection import running_order
from octt.protocol.editions import EDITIONS, Ocpp
from octt.record.results import CaseResult
from octt.script.catalogue import Catalogue
from octt.simulator.personality import personality, personality_names
from octt.support.garbage import starting_up

FIRST_RELEASE = "98b9bc9"  # it has the station cases of 2023
LONG = 120  # seconds


def is_switch(value: object) -> bool:
    """Such a value lets a case run. The others shorten its waits."""
    return isinstance(value, bool)


def results_of(ocpp: Ocpp) -> tuple[dict[str, CaseResult], set[str]]:
    """Also the ids that needed another simulator than the default."""
    catalogue, results, elsewhere = Catalogue(ocpp=ocpp), dict[str, CaseResult](), set[str]()
    folder = EDITIONS[ocpp].folder
    kinds = {name: personality(name, folder) for name in personality_names(None, folder)}
    for kind in kinds.values():
        kind.traits["values"] = {key: each for key, each in kind.traits.get("values", {}).items() if is_switch(each)}
    for name in (None, *kinds):
        campaign = Campaign(embedded.Simulation(name, ocpp=ocpp), catalogue, is_virtual=True)
        campaign.runs_prerequisites = False
        for file in sorted(catalogue.cases.values(), key=running_order):
            is_open = name and results[file.name].verdict == "not_applicable" and kinds[name].system == file.system
            if name is None or is_open:
                results[file.name] = campaign.run(file)
                elsewhere |= {file.name} if name else set()
        campaign.close()
    return results, elsewhere


def summarise(title: str, cases: list[CaseResult], elsewhere: set[str]) -> None:
    total = sum(case.duration for case in cases)
    usual = [case.duration for case in cases if case.id not in elsewhere]
    silence, longest = sum(case.time.settling for case in cases), max(cases, key=lambda case: case.duration)
    print(
        f"{len(cases)} {title}: {total / 60:.1f} min, of which silence {silence / 60:.1f}; the {len(usual)} of the "
        f"default simulator {sum(usual) / 60:.1f} min; the longest is {longest.id}, {longest.duration:.0f} s"
    )
    for case in cases:
        if case.duration > LONG or case.verdict != "pass":
            print(f"    {case.id}: {case.duration:.0f} s, {case.verdict}")


def minutes_as_embedded(names: set[str]) -> float:
    """On the shorter values and timeouts of a run without a configuration."""
    catalogue = Catalogue()
    campaign = Campaign(embedded.Simulation(), catalogue, is_virtual=True)
    files = sorted((file for file in catalogue.cases.values() if file.name in names), key=running_order)
    seconds = sum(campaign.run(file).duration for file in files)
    campaign.close()
    return seconds / 60


listing = ["git", "ls-tree", "-r", "--name-only", FIRST_RELEASE, "testcases/cs"]
paths = subprocess.run(listing, cwd=ROOT, capture_output=True, text=True, check=True).stdout.split()
of_2023 = {(ROOT / path).stem for path in paths}
with starting_up():
    print(f"{len(of_2023)} station cases of 2023, without a configuration: {minutes_as_embedded(of_2023):.1f} min")
embedded._VALUES = {key: value for key, value in embedded._VALUES.items() if is_switch(value)}
embedded._TIMEOUTS = {}
found, elsewhere = results_of("2.0.1")
stations = [case for case in found.values() if case.system == "CS"]
summarise("station cases of 2023", [case for case in stations if case.id in of_2023], elsewhere)
summarise("newer station cases", [case for case in stations if case.id not in of_2023], elsewhere)
summarise("CSMS cases", [case for case in found.values() if case.system == "CSMS"], elsewhere)
found, elsewhere = results_of("1.6")
summarise("cases of 1.6", list(found.values()), elsewhere)
