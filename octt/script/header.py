"""What a list of cases shows of each. Reading just that takes a tenth of the time of loading the script."""

import re
from typing import NamedTuple

from octt.script import located_yaml
from octt.script.model import Case

# A key at the top level, with the lines that continue it.
_ENTRIES = re.compile(r"\n(?:name|certification|profile):.*(?:\n[ #].*)*")


class Header(NamedTuple):
    name: str
    profiles: list[str]
    feature_profile: str | None
    condition: str | None


def header_of(case: Case) -> Header:
    return Header(case.name, case.profiles, case.profile, case.certification.when if case.certification else None)


def skim_header(text: str) -> Header:
    """Only for the shipped scripts, which are known to be valid and in block style."""
    entries = located_yaml.load("".join(_ENTRIES.findall(f"\n{text}")))
    standing, feature_profile = entries.get("certification", {}), entries.get("profile")
    certified = standing.get("profile", [])
    profiles = [*([certified] if isinstance(certified, str) else certified), *filter(None, [feature_profile])]
    return Header(entries["name"], profiles, feature_profile, standing.get("when"))
