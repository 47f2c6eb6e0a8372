"""What gives a station cause to reboot. The parts that judge boots and statuses ask it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.operator.actions import REQUEST, STATION_ACTIONS
from octt.protocol.sides import Side
from octt.v201.device_model import Key

_CONNECTION_SETTINGS = ("basicauthpassword", "identity", "networkconfigurationpriority", "securityprofile")
_CONNECTION_CHANGES = ("CertificateSigned", "SetNetworkProfile")
_UPDATE_IS_OFF = ("DownloadFailed", "InvalidSignature", "Idle")
_UPDATE_IS_OVER = ("Installed", "InstallationFailed", "InstallVerificationFailed")
_LINGERS = 15.0  # seconds: a change this recent at the end of a case may still restart the station in the next


@dataclass
class Reset:
    kind: str
    evse_id: int | None
    line: int
    status: str | None = None  # until it is answered

    @property
    def is_refused(self) -> bool:
        return self.status not in (None, "Accepted", "Scheduled")

    @property
    def reboots(self) -> bool:
        return self.evse_id is None and not self.is_refused


class Restarts(Part):
    """A boot clears the causes when it is answered, so every part sees them at its request."""

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.resets: list[Reset] = []  # since the last boot
        self.is_power_cycled = False
        self._is_updating = False
        self._changed_at: float | None = None  # something after which a station may restart, for any reason
        self._has_seen_operator = False
        self.is_played = False  # by the harness, which puts it back as it was without an order

    @property
    def knows_operator(self) -> bool:
        """A recorded trace without manual actions may lack them, rather than have had none."""
        return self._has_seen_operator or not self.model.is_recorded

    @property
    def is_free_to_reboot(self) -> bool:
        return self._is_updating or self._changed_at is not None

    @property
    def may_reboot(self) -> bool:
        return self.is_free_to_reboot or self.is_power_cycled or any(each.reboots for each in self.resets)

    def may_reset(self, evse_id: int) -> bool:
        return self.may_reboot or any(each.evse_id == evse_id and not each.is_refused for each in self.resets)

    def _changed(self) -> None:
        self._changed_at = self.model.at

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        self._has_seen_operator |= name in STATION_ACTIONS
        self.is_played |= name == REQUEST
        self.is_power_cycled |= name == "reboot"
        if name not in (*STATION_ACTIONS, REQUEST) and not name.startswith("observe "):
            self._changed()  # other tools have names of their own for a reboot

    def on_Reset(self, request: Request) -> None:
        self.resets = [*self.resets[-9:], Reset(request.payload["type"], request.payload.get("evseId"), request.line)]

    def any_response(self, response: Response) -> None:
        action = response.request.action
        for reset in self.resets if action == "Reset" else ():
            if reset.line == response.request.line:
                reset.status = response.error or response.status
        if action in _CONNECTION_CHANGES and response.status == "Accepted":
            self._changed()
        if action == "UpdateFirmware" and response.status in ("Accepted", "AcceptedCanceled"):
            self._is_updating = True
        if action == "DataTransfer" and response.sender == "station" and response.status == "Accepted":
            self._changed()

    def on_SetVariables(self, request: Request) -> None:
        """The restart may swallow the answer."""
        if any(Key.of(each).variable.casefold() in _CONNECTION_SETTINGS for each in request.payload["setVariableData"]):
            self._changed()

    def on_SetVariablesResponse(self, response: Response) -> None:
        if any(each["attributeStatus"] == "RebootRequired" for each in response.payload["setVariableResult"]):
            self._changed()

    def on_FirmwareStatusNotification(self, request: Request) -> None:
        status = request.payload["status"]
        self._is_updating = status not in (*_UPDATE_IS_OFF, *_UPDATE_IS_OVER)
        if status not in _UPDATE_IS_OFF:
            self._changed()

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in ("BootNotification", "Reset", "SetVariables", "UpdateFirmware", *_CONNECTION_CHANGES):
            self._changed()

    def on_BootNotificationResponse(self, response: Response) -> None:
        self.resets, self.is_power_cycled = [], False
        if response.status == "Accepted":
            self._changed_at = None

    def conclude(self) -> None:
        self.resets = [each for each in self.resets if each.reboots]
        if self._changed_at is not None and self.model.at - self._changed_at > _LINGERS:
            self._changed_at = None
