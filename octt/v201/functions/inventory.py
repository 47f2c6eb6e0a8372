"""What a base report must hold, beyond the variables being there (Part 2, B07 and Referenced Components)."""

from collections.abc import Iterator
from typing import Any

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.protocol.shapes import dig
from octt.script.expressions import plain
from octt.support.text import members
from octt.v201.device_model import Key, Variable, unknown
from octt.v201.run import Here201
from octt.v201.variables import STANDARD_VARIABLES, standard_of

_PRIORITY = "ocppcommctrlr.networkconfigurationpriority"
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
            if standard_of(name := Key.of(entry).name):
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


def _differences(name: str, entry: Any) -> Iterator[tuple[bool, str]]:
    """How an entry differs from Part 2, and whether it escapes a check by that."""
    standard = standard_of(name)
    assert standard
    declared = entry.get("variableCharacteristics", {})
    actual: Any = next((each for each in entry["variableAttribute"] if each.get("type", "Actual") == "Actual"), None)
    kind, due = declared.get("dataType"), "string" if standard.data_type.endswith("String") else standard.data_type
    if kind not in (None, due):
        # The appendices call NetworkConfigurationPriority a string.
        escapes = due in _LISTS and kind not in _LISTS and name.casefold() != _PRIORITY
        yield escapes, f"{name} is {kind}, not {due}"
    if standard.unit and declared and declared.get("unit") != standard.unit:
        yield False, f"{name} has the unit {declared.get('unit', 'none')}, not {standard.unit}"
    if strange := [each for each in members(declared.get("valuesList", "")) if each not in (standard.values or [each])]:
        yield False, f"{name} allows {','.join(strange)}"
    if actual is None:
        yield True, f"{name} has no Actual attribute"
        return
    mutability, value = actual.get("mutability", "ReadWrite"), actual.get("value")
    is_secret = standard.mutability == "WriteOnly"
    if mutability != (standard.mutability or mutability) or (mutability == "WriteOnly" and not is_secret):
        yield is_secret or mutability == "WriteOnly", f"{name} is {mutability}, not {standard.mutability or 'readable'}"
    elif mutability != "ReadOnly" and not actual.get("persistent"):
        yield False, f"{name} is not persistent"
    if value and not is_secret:
        chosen = [value] if due == "OptionList" else members(value)
        if standard.values and not set(chosen) <= set(standard.values):
            yield True, f"{name} = {value}"
        elif not Variable(Key.of(entry)).is_well_formed(value):
            yield False, f"{name} = {value}"


def _all_differences(reports: list[Message], *, escaping: bool) -> list[str]:
    found = (each for name, entry in _standard_entries(reports) for each in _differences(name, entry))
    return list(dict.fromkeys(text for escapes, text in found if escapes == escaping))


@function()
def escaping_declarations(here: Here201, reports: list[Message]) -> list[str]:
    """Where a standard variable differs from Part 2 so that a check is escaped, such as a list declared a string."""
    return _all_differences(reports, escaping=True)


@function()
def differing_declarations(here: Here201, reports: list[Message]) -> list[str]:
    """Where else a standard variable's type, unit, mutability or values differ from Part 2."""
    return _all_differences(reports, escaping=False)


def _report_data(reports: list[Message]) -> list[Any]:
    """The `reportData` of these NotifyReports, as one list."""
    return [entry for report in reports or () for entry in plain(report).get("reportData", [])]


@function()
def lacking_entries(here: Here201, reports: list[Message], entries: list[Any]) -> list[str]:
    """The variables of these entries, or of any list with `component` and `variable`, that the NotifyReports lack."""
    reported = {Key.of(each).folded for each in _report_data(reports)}
    return [key.name for key in map(Key.of, plain(entries)) if key.folded not in reported]


@function()
def has_component(here: Here201, name: str) -> bool:
    """Whether the station's device model has a component of this name."""
    is_known = any(each.key.component.casefold() == name.casefold() for each in here.run.device)
    if not is_known and not here.run.device.is_complete:
        raise unknown(f"whether it has {name}", f"{name}.Problem")
    return is_known


@function()
def entries_named(here: Here201, reports: list[Message], name: str) -> list[Any]:
    """The entries of these NotifyReports for a variable of this name, without an instance."""
    return [each for each in _report_data(reports) if Key.of(each).folded[-2:] == (name.casefold(), None)]


@function()
def switched_on(here: Here201, reports: list[Message], name: str) -> list[Any]:
    """Those of `entries_named` that are true."""
    entries = entries_named(here, reports, name)
    return [each for each in entries if "true" in (str(it.get("value")).lower() for it in each["variableAttribute"])]
