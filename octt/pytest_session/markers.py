"""The markers of a case, for -m."""

from collections.abc import Iterator

from octt.campaign.selection import needs_person
from octt.record.results import FEATURE_PROFILES, PROFILES
from octt.script.catalogue import CaseFile, Catalogue


def _word(text: str) -> str:
    return text.lower().replace("-", "_").replace(" ", "_")


MARKERS = {
    "ocpp": "an OCPP conformance case",
    "cs": "an OCPP case for a charging station",
    "csms": "an OCPP case for a CSMS",
    "manual": "an OCPP case with a manual action or a question",
    **{_word(name): f"an OCPP case of the profile {title}" for name, title in (PROFILES | FEATURE_PROFILES).items()},
}


def markers_of(file: CaseFile, catalogue: Catalogue) -> Iterator[str]:
    yield from ("ocpp", _word(file.system), f"block_{_word(file.block)}", *map(_word, file.script.profiles))
    if needs_person(catalogue, file):
        yield "manual"
