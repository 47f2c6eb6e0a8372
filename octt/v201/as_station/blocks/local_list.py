"""Block D: the version of the local authorization list. No token is ever looked up in it."""

from octt.v201.as_station.block import Block, Payload


class LocalList(Block):
    variables = {
        "LocalAuthListCtrlr.Available": "true",
        "LocalAuthListCtrlr.ItemsPerMessage": "100",
        "LocalAuthListCtrlr.BytesPerMessage": "65536",
    }
    # It outlives a case, as the CSMS remembers it too.
    version = 0

    def on_GetLocalListVersion(self, request: Payload) -> Payload:
        return {"versionNumber": self.version}

    def after_GetLocalListVersion(self, request: Payload, answer: Payload) -> None:
        self.version = answer["versionNumber"]

    def on_SendLocalList(self, request: Payload) -> Payload:
        if request["versionNumber"] < 1:
            return {"status": "Failed"}
        is_stale = request["updateType"] == "Differential" and request["versionNumber"] <= self.version
        return {"status": "VersionMismatch" if is_stale else "Accepted"}  # D01.FR.19

    def after_SendLocalList(self, request: Payload, answer: Payload) -> None:
        if answer["status"] == "Accepted":
            self.version = request["versionNumber"]
