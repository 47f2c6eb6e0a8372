"""Block D: the version of the local authorization list. No token is ever looked up in it."""

from octt.v201.as_station.block import Block, OwedRequest, Payload


class LocalList(Block):
    subjects = {"SendLocalList": ("updateType", "localAuthorizationList")}
    variables = {
        "LocalAuthListCtrlr.Available": "true",
        "LocalAuthListCtrlr.Enabled": "true",
        "LocalAuthListCtrlr.Entries": "0",
        "LocalAuthListCtrlr.ItemsPerMessage": "100",
        "LocalAuthListCtrlr.BytesPerMessage": "65536",
    }
    version = 1  # it outlives a case, as the CSMS remembers it too

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        return {"versionNumber": self.version}

    def after_GetLocalListVersion(self, request: Payload, answer: Payload) -> None:
        self.version = answer["versionNumber"]

    def on_SendLocalList(self, request: Payload) -> Payload:
        return {"status": "Accepted"}

    def refuse_SendLocalList(self, request: Payload) -> str | None:
        tokens = [each["idToken"] for each in request.get("localAuthorizationList", ())]
        if request["versionNumber"] < 1 or len({(each["idToken"].upper(), each["type"]) for each in tokens}) < len(
            tokens
        ):
            return "Failed"
        is_stale = request["updateType"] == "Differential" and request["versionNumber"] <= self.version
        return "VersionMismatch" if is_stale else None  # D01.FR.19

    def after_SendLocalList(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self.version = request["versionNumber"]

    def end_case(self) -> list[OwedRequest]:
        self.version = self.version or 1
        return []
