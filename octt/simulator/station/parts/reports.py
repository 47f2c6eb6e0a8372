"""Base reports and custom reports of the device model (Part 2, B07 and B08)."""

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.parts.network import Network
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.variables import LISTS, Variables, reference
from octt.simulator.station.store import Address

_CRITERIA = ("Active", "Available", "Enabled", "Problem")
_TROUBLES = ("Problem", "Tripped", "Overload", "Fallback")

INCOMPLETE = fault("report-lacks-variables", "A base report leaves out required variables.")
NO_OPTIONAL = fault("settings-report-lacks-optional", "The ConfigurationInventory lacks the AuthCacheCtrlr.")
OUTDATED = fault("report-lacks-newer-variables", "The FullInventory lacks the variables that the errata made required.")
NO_CHOICES = fault("report-empties-values-lists", "The valuesList of each list variable is reported empty.")
STRAY_VALUE = fault("report-value-not-in-list", "A list variable is reported with a value that its valuesList lacks.")
REVEALS = fault("report-reveals-write-only", "A report has the values of WriteOnly variables.")
NO_VALUES = fault("report-omits-values", "A report leaves out the values of read-only variables.")
READABLE_PASSWORD = fault("password-reported-read-write", "BasicAuthPassword is reported ReadWrite, with its value.")
LISTS_AS_TEXT = fault("lists-reported-as-strings", "A list variable is reported with the data type string.")
ODD_UNITS = fault("seconds-reported-as-minutes", "A variable in seconds is reported with the unit min.")
REPORTS_ANYWAY = fault("report-after-refusal", "A report that was refused is sent all the same.")
UNSELECTIVE = fault("custom-report-has-everything", "A custom report ignores componentVariable.")
FIRST_ONLY = fault("custom-report-has-first-match", "A custom report has only the first variable that matches.")
SHORT_SUMMARY = fault("summary-lacks-evses", "The SummaryInventory leaves out the EVSEs.")


class Reports(Part):
    features = {"C-56": True}

    def on_GetBaseReport(self, request: Payload) -> Answer:
        addresses = list(self.store.addresses())
        if request["reportBase"] == "SummaryInventory":
            addresses = [each for each in addresses if self._is_in_summary(each)]
            if not self.feature("C-56"):
                return self._answer("NotSupported", request, addresses)
        if request["reportBase"] == "ConfigurationInventory":
            addresses = [each for each in addresses if self.store.specs[each[0]].mutability != "ReadOnly"]
            if self.has(NO_OPTIONAL):
                addresses = [each for each in addresses if not each[0].startswith("AuthCacheCtrlr.")]
        if self.has(INCOMPLETE):
            addresses = [each for each in addresses if not each[0].startswith("ClockCtrlr.")]
        if self.has(OUTDATED):
            addresses = [each for each in addresses if each[0] != "OCPPCommCtrlr.ActiveNetworkProfile"]
        return self._answer("Accepted", request, addresses)

    def _is_in_summary(self, address: Address) -> bool:
        component, _, variable = address[0].partition(".")
        if variable == "AvailabilityState":
            return component != "EVSE" or not self.has(SHORT_SUMMARY)
        return variable in _TROUBLES and self.store.get(*address) == "true"

    def on_GetReport(self, request: Payload) -> Answer:
        variables, criteria = self.part(Variables), request.get("componentCriteria", [])
        wanted = request.get("componentVariable", [])
        variables.require_few_enough("GetReport", wanted)
        addresses = variables.select([] if self.has(UNSELECTIVE) else wanted)
        if not set(criteria) <= set(_CRITERIA):
            return self._answer("NotSupported", request, addresses)
        chosen = [each for each in addresses if not criteria or any(self._meets(each, name) for name in criteria)]
        if not chosen:
            return self._answer("EmptyResultSet", request, addresses)
        return self._answer("Accepted", request, chosen[:1] if self.has(FIRST_ONLY) else chosen)

    def _meets(self, address: Address, criterion: str) -> bool:
        """B08.FR.07 to 10: only a Problem has to be stated."""
        name = f"{address[0].partition('.')[0]}.{criterion}"
        if name not in self.store.specs:
            return criterion != "Problem"
        return self.store.get(name, *address[1:]).lower() == "true"

    def _answer(self, status: str, request: Payload, addresses: list[Address]) -> Answer:
        reports = status == "Accepted" or self.has(REPORTS_ANYWAY)
        return Answer({"status": status}, (lambda: self._report(request["requestId"], addresses)) if reports else None)

    def _report(self, request_id: int, addresses: list[Address]) -> None:
        size = self.store.number("DeviceDataCtrlr.ItemsPerMessage[GetReport]")
        for number, start in enumerate(range(0, len(addresses), size)):
            part = {
                "requestId": request_id,
                "generatedAt": self.now(),
                "seqNo": number,
                "tbc": start + size < len(addresses),
            }
            part["reportData"] = [self._described(address) for address in addresses[start : start + size]]
            self.part(Outbox).post("NotifyReport", part, invited=True)

    def _described(self, address: Address) -> Payload:
        spec = self.store.specs[address[0]]
        mutability = "ReadWrite" if spec.mutability == "WriteOnly" and self.has(READABLE_PASSWORD) else spec.mutability
        is_secret = mutability == "WriteOnly" and not self.has(REVEALS)
        value = None if is_secret or (mutability == "ReadOnly" and self.has(NO_VALUES)) else self.store.get(*address)
        if address[0] == "SecurityCtrlr.BasicAuthPassword" and not is_secret:
            value = self.part(Network).password
        if address[0] == "ClockCtrlr.TimeSource" and self.has(STRAY_VALUE):
            value = f"{value},NTP"
        persistent = True if mutability != "ReadOnly" else None
        return reference(address) | {
            "variableAttribute": [
                {"type": "Actual", "value": value, "mutability": mutability, "persistent": persistent}
            ],
            "variableCharacteristics": {
                "dataType": "string" if spec.type in LISTS and self.has(LISTS_AS_TEXT) else spec.type,
                "supportsMonitoring": spec.monitored,
                "valuesList": "" if spec.allowed and self.has(NO_CHOICES) else spec.allowed,
                "minLimit": spec.min,
                "maxLimit": spec.max,
                "unit": "min" if spec.unit == "s" and self.has(ODD_UNITS) else spec.unit,
            },
        }
