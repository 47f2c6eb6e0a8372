"""Which findings a user has asked to see as warnings."""

from collections.abc import Collection
from dataclasses import dataclass

from octt.record.results import Finding


@dataclass(frozen=True)
class Waivers:
    is_lenient: bool = False  # all that rest on the specification alone
    names: Collection[str] = ()  # of rules and requirements

    def apply(self, finding: Finding) -> Finding:
        is_named = finding.rule in self.names or finding.reference in self.names
        if finding.severity == "fail" and (is_named or (self.is_lenient and finding.basis == "specification")):
            finding.severity, finding.waived = "warning", True
        return finding
