"""The most items and bytes that a station takes in one request."""

from typing import Any

from octt.engine.messages import Message
from octt.protocol.frames import Call
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.device_model import Key

# action: its list, and the name of its limits with `{}` for Items or Bytes
_LIMITED = {
    "GetVariables": ("getVariableData", "DeviceDataCtrlr.{}PerMessage[GetVariables]"),
    "SetVariables": ("setVariableData", "DeviceDataCtrlr.{}PerMessage[SetVariables]"),
    "GetReport": ("componentVariable", "DeviceDataCtrlr.{}PerMessage[GetReport]"),
    "GetMonitoringReport": ("componentVariable", "DeviceDataCtrlr.{}PerMessage[GetReport]"),
    "SendLocalList": ("localAuthorizationList", "LocalAuthListCtrlr.{}PerMessage"),
    "SetVariableMonitoring": ("setMonitoringData", "MonitoringCtrlr.{}PerMessage[SetVariableMonitoring]"),
    "ClearVariableMonitoring": ("id", "MonitoringCtrlr.{}PerMessage[ClearVariableMonitoring]"),
}
_RESULTS = ("getVariableResult", "setVariableResult", "setMonitoringResult", "clearMonitoringResult")


def _is_refusal(answer: Message) -> bool:
    if answer.error:
        return True
    results = next((found for name in _RESULTS if isinstance(found := answer.get(name), list)), [])
    statuses = [each.get("attributeStatus", each.get("status")) for each in results if isinstance(each, dict)]
    return answer.get("status") in ("Rejected", "Failed") or "Rejected" in statuses


def exceeded_limit(run: RunAsCsms, request: Any, answer: Message) -> str | None:
    """In words, if the request was over a limit and has been refused."""
    if answer.action not in _LIMITED or not _is_refusal(answer):
        return None
    field, pattern = _LIMITED[answer.action]
    frame = Call(answer.id, answer.action, request).text()
    for unit, size in (("Items", len(request.get(field, ()))), ("Bytes", len(frame.encode()))):
        name = pattern.format(unit)
        variable = run.device.lookup(Key.named(name, run.session.connector))
        limit = variable and variable.typed(variable.value)
        if isinstance(limit, int) and 0 < limit < size:
            return f"the request has {size} {unit.lower()}, and {name} is {limit}"
    return None
