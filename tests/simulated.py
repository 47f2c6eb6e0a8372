"""Runs cases against the embedded simulators, on virtual time."""

import json
import os
import random
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cache

import pytest

from octt.campaign.campaign import Campaign
from octt.campaign.embedded import Simulation
from octt.report.failure_text import failure_text
from octt.script.catalogue import Catalogue, ocpp_of_case

SAMPLE = 40


@cache
def catalogue(ocpp="2.0.1"):
    return Catalogue(ocpp=ocpp)


def cases_of(system, ocpp="2.0.1"):
    """OCTT_TEST_CASES narrows the catalogue-wide tests to some globs, separated by spaces."""
    patterns = os.environ.get("OCTT_TEST_CASES", "*").split()
    files = (file for pattern in patterns for name, file in catalogue(ocpp).cases.items() if fnmatchcase(name, pattern))
    return list(dict.fromkeys(file.name for file in files if file.system == system))


def drawn_cases(system, seed, ocpp="2.0.1"):
    """In random order. A sample, unless OCTT_TEST_CASES says which: CI says `*`."""
    names = cases_of(system, ocpp)
    random.Random(seed).shuffle(names)
    if not names:
        pytest.skip("OCTT_TEST_CASES names no case for this system")
    return names if "OCTT_TEST_CASES" in os.environ else names[:SAMPLE]


def run_cases(names, simulation=None, scripts=None, prerequisites=False, lenient=False):
    """One after another on one simulator. Returns each case's result, with its `entries` and `run_findings`."""
    ocpp = next(filter(None, map(ocpp_of_case, names)), "2.0.1")
    known = Catalogue([scripts], ocpp) if scripts else catalogue(ocpp)
    results = {}

    def keep(finished):
        results[finished.result.id] = finished.result
        finished.result.run_findings = finished.run_findings
        finished.result.entries = [json.loads(line) for line in finished.trace.split("\n") if line]

    campaign = Campaign(
        replace(simulation or Simulation(), ocpp=ocpp),
        known,
        keep,
        is_virtual=True,
        runs_prerequisites=prerequisites,
        is_lenient=lenient,
    )
    try:
        campaign.check_scripts(known.cases[name] for name in names)
        for name in names:
            campaign.run(known.cases[name])
    finally:
        campaign.close()
    return results


def run_case(name, **simulation):
    return run_cases([name], Simulation(**simulation))[name]


def explained(result):
    shown = replace(result, findings=result.findings + result.run_findings)
    return failure_text(shown, dict(enumerate(result.entries, 1))) or f"{result.id}: {result.verdict}"


def failures(result):
    """The step and field of each finding that fails the case."""
    return [(each.step, each.path) for each in result.findings if each.severity == "fail"]


def failed_checks(result):
    """The same, without what a general rule says of the same field."""
    return failures(replace(result, findings=[each for each in result.findings if not each.rule]))
