"""The version of the local authorization list (5.10 and 5.15)."""

from octt.common.model import Part, Request, Response
from octt.engine.general_rules import Rule


class LocalList(Part):
    rules = {
        "list-version": Rule(
            "OCPP 1.6, 5.10 and 5.15",
            "The local list has the version of the last update that was accepted, or 0 if that has emptied it.",
            proved_by="miscounts-list-version",
        ),
    }
    _versions: tuple[int, ...] = ()  # that it may report; none while unknown

    def on_SendLocalList(self, request: Request) -> None:
        self._versions = ()

    def on_BootNotification(self, request: Request) -> None:
        self._versions = ()  # keeping it is only a SHOULD

    def on_ChangeConfiguration(self, request: Request) -> None:
        if request.payload["key"] == "LocalAuthListEnabled":
            self._versions = ()

    def on_SendLocalListResponse(self, response: Response) -> None:
        sent = response.request.payload
        if response.status != "Accepted":
            return
        if any("idTagInfo" in each for each in sent.get("localAuthorizationList", ())):
            self._versions = (sent["listVersion"],)
        else:
            self._versions = (0,) if sent["updateType"] == "Full" else (sent["listVersion"], 0)

    def on_GetLocalListVersionResponse(self, response: Response) -> None:
        version, allowed, self._versions = response.payload["listVersion"], self._versions, ()
        if allowed and version not in (*allowed, -1):  # a list that is switched off may count as unsupported
            message = "GetLocalListVersionResponse is not the version of the last update"
            self.breach("station", "list-version", message, path="listVersion", expected=allowed[0], actual=version)
