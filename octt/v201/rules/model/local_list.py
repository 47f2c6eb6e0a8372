"""The local authorization list: its version, its entries, and who may charge by it (Part 2, C13, C14, D01 and D02)."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.engine.messages import Connector
from octt.protocol.shapes import dig
from octt.v201.device_model import Key
from octt.v201.rules.model.settings import KnownSettings

TokenKey = tuple[str, str]
_ENABLED = "LocalAuthListCtrlr.Enabled"
_ENTRIES = Key.named("LocalAuthListCtrlr.Entries", Connector(1, 1)).folded
_MAX_TOKENS = 10_000
_START_FOLLOWS_WITHIN = 60  # seconds; after that, a start may be due to a second presenting of the token


def token_key(token: Any) -> TokenKey | None:
    return (str(token["idToken"]).casefold(), token["type"]) if token else None


class KnownLocalList(Part):
    rules = {
        "local-list-version": Rule(
            "Part 2, D01 and D02",
            "The list's version is that of the last accepted update, and 0 while the list is disabled.",
            requirements=("D01.FR.01", "D01.FR.10", "D02.FR.01", "D02.FR.03"),
            proved_by="list-version-while-disabled",
        ),
        "local-list-update": Rule(
            "Part 2, D01.FR.19",
            "VersionMismatch is the answer to a differential update whose version is not higher, and to no other.",
            requirements=("D01.FR.19",),
            proved_by="list-takes-old-version",
        ),
        "local-list-entries": Rule(
            "Part 2, D01",
            "LocalAuthListCtrlr.Entries is the number of tokens that the accepted updates have left on the list.",
            requirements=("D01.FR.04", "D01.FR.05", "D01.FR.15", "D01.FR.16", "D01.FR.17"),
            proved_by="full-update-appends",
        ),
        "listed-token-asked": Rule(
            "Part 2, C14.FR.02",
            "With LocalPreAuthorize, a token that the list accepts starts without an AuthorizeRequest.",
            requirements=("C14.FR.02",),
            proved_by="asks-about-listed-token",
        ),
        "listed-token-refused": Rule(
            "Part 2, C13 and C14",
            "A token that the list does not accept is authorized only by the CSMS, whatever the cache holds.",
            requirements=("C13.FR.01", "C13.FR.02", "C14.FR.01", "C14.FR.03"),
            proved_by="cache-overrides-list",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.updates = 0  # that were sent and not refused
        self._blame = partial(self.breach, "station")
        self._version: int | None = None
        self._entries: dict[TokenKey | None, Any] = {}  # each token's idTokenInfo
        self._is_whole = False  # the list has no other entries
        self._is_changing = False  # an update has had no valid answer
        self._has_booted = False  # since the last update; keeping the list is then only a SHOULD
        self._was_offline = False  # since the last update, so that a queued event is younger than the list
        self._asked: tuple[TokenKey | None, Request] | None = None  # about a token that the list accepts
        self._vouched: set[TokenKey | None] = set()  # by the CSMS, and not used yet
        self._with_token: dict[Any, None] = {}  # transactions

    def _is_enabled(self) -> bool | None:
        settings = self.part(KnownSettings)
        if settings.device.is_known_absent(Key.named(_ENABLED, Connector(1, 1))):
            return self._version is not None or None
        value = settings.value(_ENABLED)
        return value if isinstance(value, bool) else None

    def _forget(self) -> None:
        self._version, self._entries, self._is_whole = None, {}, False

    def link_changed(self, event: Mapping[str, Any]) -> None:
        self._was_offline = True

    def on_BootNotification(self, request: Request) -> None:
        self._has_booted = True

    def on_CustomerInformation(self, request: Request) -> None:
        if request.payload["clear"]:
            self._entries, self._is_whole = {}, False

    def on_SendLocalList(self, request: Request) -> None:
        if self._is_changing:
            self._forget()
        self._is_changing = True
        self.updates += 1

    def on_SendLocalListError(self, response: Response) -> None:
        self._is_changing = False
        self.updates -= 1

    def on_SendLocalListResponse(self, response: Response) -> None:
        update = response.request.payload
        self._is_changing = False
        self._judge_update(update, response.status)
        if response.status != "Accepted":
            self.updates -= 1
            return
        if update["updateType"] == "Full":
            self._entries, self._is_whole = {}, True
        elif self._has_booted:
            self._forget()
        for each in update.get("localAuthorizationList", ()):
            self._entries.pop(token_key(each["idToken"]), None)
            if "idTokenInfo" in each:
                self._entries[token_key(each["idToken"])] = each["idTokenInfo"]
        if len(self._entries) > _MAX_TOKENS or self._is_enabled() is False:
            self._forget()
        else:
            self._version = update["versionNumber"]
        self._has_booted = self._was_offline = False

    def _judge_update(self, update: Any, status: str) -> None:
        is_full, number = update["updateType"] == "Full", update["versionNumber"]
        if self._is_enabled() is False or number < 1 or (not is_full and (self._version is None or self._has_booted)):
            return
        is_old = not is_full and number <= self._version
        if is_old and status != "VersionMismatch" and (status == "Accepted" or self._is_enabled()):
            message = f"A differential update to version {number} got {status}, although the list has {self._version}."
            self._blame("local-list-update", message, path="status", expected="VersionMismatch", actual=status)
        elif not is_old and status == "VersionMismatch":
            what = "A full update" if is_full else f"A differential update from version {self._version} to {number}"
            reference = "Part 2, D01.FR.15" if is_full else "Part 2, D01.FR.16"
            self._blame("local-list-update", f"{what} got {status}.", path="status", actual=status, reference=reference)

    def on_GetLocalListVersionResponse(self, response: Response) -> None:
        actual, is_enabled = response.payload["versionNumber"], self._is_enabled()
        blame = partial(self._blame, "local-list-version", path="versionNumber", actual=actual)
        if is_enabled is False:
            if actual != 0:
                blame("A disabled list has a version.", expected=0, reference="Part 2, D02.FR.03")
            return
        if self._is_changing or (actual == 0 and not is_enabled) or actual == self._version:
            return
        if self._version is not None and self._has_booted:
            blame(
                "The list did not outlast the boot.", expected=self._version, warn=True, reference="Part 2, D01.FR.10"
            )
        elif self._version is not None:
            blame(
                "The list has another version than it was given.", expected=self._version, reference="Part 2, D02.FR.01"
            )
        self._forget()
        self._version = actual or None

    def on_GetVariablesResponse(self, response: Response) -> None:
        if not self._is_whole or self._is_changing or not self._is_enabled():
            return
        for index, result in enumerate(response.payload["getVariableResult"]):
            is_count = Key.of(result).folded == _ENTRIES and result["attributeType"] == "Actual"
            actual = result.get("attributeValue", "").strip()
            if is_count and result["attributeStatus"] == "Accepted" and actual != str(len(self._entries)):
                self._blame(
                    "local-list-entries",
                    "The list holds another number of tokens than the updates have left on it.",
                    path=f"getVariableResult[{index}].attributeValue",
                    expected=str(len(self._entries)),
                    actual=actual,
                    warn=self._has_booted,
                )
                self._is_whole = False
                return

    def _listed(self, token: TokenKey | None) -> Any:
        """The token's idTokenInfo, where the list is sure to decide."""
        is_sure = self._is_enabled() and not (self._has_booted or self._is_changing)
        return self._entries.get(token) if is_sure else None

    def operator_acted(self, name: str, args: Mapping[str, Any]) -> None:
        if name == "present_token":
            self._asked = None

    def on_RequestStartTransaction(self, request: Request) -> None:
        self._asked = None
        if self.part(KnownSettings).value("AuthCtrlr.AuthorizeRemoteStart") is not True:
            self._vouch(token_key(request.payload["idToken"]))

    def on_ReserveNow(self, request: Request) -> None:
        self._vouch(token_key(request.payload["idToken"]))

    def on_Authorize(self, request: Request) -> None:
        """It may be about a stop, so it is judged once a start follows."""
        token = token_key(request.payload["idToken"])
        info = self._listed(token)
        is_contract = "certificate" in request.payload or "iso15118CertificateHashData" in request.payload  # C07
        is_plain = dig(info, "status") == "Accepted" and not (
            is_contract or info.keys() & {"cacheExpiryDateTime", "evseId"}
        )
        is_needless = is_plain and self.part(KnownSettings).value("AuthCtrlr.LocalPreAuthorize") is True
        self._asked = (token, request) if is_needless else None

    def on_AuthorizeResponse(self, response: Response) -> None:
        if response.payload["idTokenInfo"]["status"] == "Accepted":
            self._vouch(token_key(response.request.payload["idToken"]))

    def _vouch(self, token: TokenKey | None) -> None:
        if len(self._vouched) >= _MAX_TOKENS:
            self._vouched.clear()
            self._forget()
        self._vouched.add(token)

    def on_TransactionEvent(self, request: Request) -> None:
        event = request.payload
        token, transaction = token_key(event.get("idToken")), event["transactionInfo"]["transactionId"]
        if token is None or transaction in self._with_token:
            return
        self._with_token[transaction] = None
        if len(self._with_token) > _MAX_TOKENS:
            del self._with_token[next(iter(self._with_token))]
        is_vouched, asked, self._asked = token in self._vouched, self._asked, None
        self._vouched.discard(token)
        if event["triggerReason"] not in ("Authorized", "RemoteStart") and event["eventType"] != "Started":
            return
        if (
            asked
            and asked[0] == token
            and request.at - asked[1].at < _START_FOLLOWS_WITHIN
            and not event.get("offline")
        ):
            message = "The station asked about a token that its local list accepts, before it started with it."
            self._blame("listed-token-asked", message, line=asked[1].line)
        status = dig(self._listed(token), "status")
        if status in (None, "Accepted") or is_vouched or (event.get("offline") and not self._was_offline):
            return
        # A remote start may be reported before it is authorized.
        if event["triggerReason"] != "RemoteStart" and self.part(KnownSettings).value("AuthCtrlr.Enabled") is not False:
            self._blame(
                "listed-token-refused",
                f"A token that the local list has as {status} was authorized without the CSMS.",
                path="idToken.idToken",
                actual=event["idToken"]["idToken"],
                reference="Part 2, C13.FR.02" if event.get("offline") else "Part 2, C14.FR.03",
            )
