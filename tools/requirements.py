"""What enforces each requirement that a case's header lists: a general rule, or a line in testcases/requirements/."""

import tomllib
from collections import defaultdict
from typing import Any

from octt.script.catalogue import Catalogue
from octt.support.files import shipped
from octt.v201.rules.general import Rules201

_KINDS = ("steps", "unseen", "other_side", "optional")
Account = dict[str, Any]


def stated(system: str) -> dict[str, list[Account]]:
    accounts: defaultdict[str, list[Account]] = defaultdict(list)
    for path in sorted((shipped("testcases") / "requirements").glob(f"{system.lower()}-*.toml")):
        for name, account in tomllib.loads(path.read_text(encoding="utf-8")).items():
            if not account or not set(account) <= set(_KINDS):
                raise ValueError(f"{path.name}: {name} needs one of {', '.join(_KINDS)}")
            accounts[name].append(account)
    return accounts


def listed(catalogue: Catalogue, system: str) -> dict[str, list[str]]:
    """The cases that list each requirement."""
    cases: defaultdict[str, list[str]] = defaultdict(list)
    for file in catalogue.cases.values():
        for name in file.script.requirements if file.system == system else ():
            cases[name].append(file.name)
    return dict(sorted(cases.items()))


def enforcement(name: str, accounts: list[Account]) -> str:
    """In words; empty where nothing accounts for the requirement."""
    rules = [f"rule `{rule}`" for rule, each in Rules201.table.items() if name in each.requirements]
    steps = [each["steps"] for each in accounts if "steps" in each]
    if any("other_side" in each for each in accounts) and not steps:
        return "It binds the side that the harness plays."
    if rules or steps:
        return "; ".join([*rules, *steps])
    if unseen := [each["unseen"] for each in accounts if "unseen" in each]:
        return f"The wire cannot show it. {unseen[0]}"
    return "It is no SHALL." if accounts else ""
