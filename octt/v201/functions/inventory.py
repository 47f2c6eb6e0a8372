"""What a base report must hold, beyond the variables being there (Part 2, B07 and Referenced Components)."""

from collections.abc import Iterator
from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig
from octt.script.expressions import plain
from octt.support.text import members
from octt.v201.device_model import Key
from octt.v201.run import Here201
from octt.v201.variables import STANDARD_VARIABLES

_STANDARD = {name.casefold() for name in STANDARD_VARIABLES}
_LISTS = ("OptionList", "SequenceList", "MemberList")
# The required variables of Core that Part 2 does not allow to be read-only.
_ALWAYS_WRITABLE = (
    "AlignedDataCtrlr.Interval",
    "AlignedDataCtrlr.Measurands",
    "AlignedDataCtrlr.TxEndedInterval",
    "AlignedDataCtrlr.TxEndedMeasurands",
    "AuthCtrlr.LocalAuthorizeOffline",
    "AuthCtrlr.LocalPreAuthorize",
    "ClockCtrlr.TimeSource",
    "OCPPCommCtrlr.MessageAttemptInterval[TransactionEvent]",
    "OCPPCommCtrlr.MessageAttempts[TransactionEvent]",
    "OCPPCommCtrlr.NetworkConfigurationPriority",
    "OCPPCommCtrlr.NetworkProfileConnectionAttempts",
    "OCPPCommCtrlr.OfflineThreshold",
    "OCPPCommCtrlr.ResetRetries",
    "SampledDataCtrlr.TxEndedInterval",
    "SampledDataCtrlr.TxEndedMeasurands",
    "SampledDataCtrlr.TxStartedMeasurands",
    "SampledDataCtrlr.TxUpdatedInterval",
    "SampledDataCtrlr.TxUpdatedMeasurands",
    "SecurityCtrlr.OrganizationName",
    "TxCtrlr.EVConnectionTimeOut",
    "TxCtrlr.StopTxOnInvalidId",
)


@function()
def required_settings(here: Here201) -> list[str]:
    """The required variables that can be set: by Part 2 on every station, or by this station's own account."""

    def is_writable(name: str) -> bool:
        connector = here.scope.connector
        variable = here.run.device.lookup(Key.named(name, connector), connector.evse_id)
        return variable is not None and variable.mutability in ("ReadWrite", "WriteOnly")

    required = [name for name, standard in STANDARD_VARIABLES.items() if standard.required]
    return [name for name in required if name in _ALWAYS_WRITABLE or is_writable(name)]


def _standard_entries(reports: list[Message]) -> Iterator[tuple[str, Any]]:
    for report in reports:
        for entry in plain(report).get("reportData", []):
            if (name := Key.of(entry).name).casefold() in _STANDARD:
                yield name, entry


def _list_entries(reports: list[Message]) -> Iterator[tuple[str, Any, list[str]]]:
    for name, entry in _standard_entries(reports):
        if dig(entry, "variableCharacteristics", "dataType") in _LISTS:
            yield name, entry, members(dig(entry, "variableCharacteristics", "valuesList") or "")


@function()
def lacking_values_list(here: Here201, reports: list[Message]) -> list[str]:
    """The standard list variables in these NotifyReports whose valuesList is omitted or empty."""
    return [name for name, _, allowed in _list_entries(reports) if not allowed]


@function()
def outside_values_list(here: Here201, reports: list[Message]) -> list[str]:
    """The standard list variables in these NotifyReports with a value that their valuesList does not have."""
    strays = []
    for name, entry, allowed in _list_entries(reports):
        is_choice = entry["variableCharacteristics"]["dataType"] == "OptionList"
        for value in (each["value"] for each in entry["variableAttribute"] if allowed and "value" in each):
            chosen = [value] if is_choice else members(value)
            strays += [f"{name} = {each}" for each in chosen if each not in allowed]
    return strays


@function()
def revealing_value(here: Here201, reports: list[Message]) -> list[str]:
    """The standard variables in these NotifyReports that are WriteOnly and have a value all the same."""
    return [
        name
        for name, entry in _standard_entries(reports)
        if any(each.get("mutability") == "WriteOnly" and "value" in each for each in entry["variableAttribute"])
    ]


@function()
def lacking_value(here: Here201, reports: list[Message]) -> list[str]:
    """The readable standard variables in these NotifyReports without an Actual value. EVSE.Power needs none."""
    # The other attributes are reported even while they are unset (B07.FR.11).
    return [
        name
        for name, entry in _standard_entries(reports)
        for each in entry["variableAttribute"]
        if each.get("type", "Actual") == "Actual"
        and each.get("mutability") != "WriteOnly"
        and "value" not in each
        and name.casefold() != "evse.power"
    ]
