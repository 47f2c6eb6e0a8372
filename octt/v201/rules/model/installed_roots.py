"""The roots that a station has, by what it has listed, installed and deleted (Part 2, M03 to M05)."""

from dataclasses import dataclass
from typing import Any

from octt.common.certificate_facts import read_certificate
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.protocol.sides import Side
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.settings import KnownSettings

_RULE = "installed-roots"
_CSMS = "CSMSRootCertificate"
_TYPES = (_CSMS, "ManufacturerRootCertificate", "MORootCertificate", "V2GRootCertificate")
_CHANGES = ("InstallCertificate", "DeleteCertificate")
_MAX_REMEMBERED = 1000


@dataclass(frozen=True)
class _Root:
    type: str | None  # None: of whatever type
    serial_number: str
    issuer_names: frozenset[str]  # hashes
    listed_as: Any = None  # its CertificateHashData

    @classmethod
    def of(cls, kind: str | None, data: Any) -> "_Root":
        serial_number, issuer = str(data["serialNumber"]).lower().lstrip("0"), str(data["issuerNameHash"]).lower()
        return cls(kind, serial_number, frozenset([issuer]), data)

    def may_be(self, other: "_Root") -> bool:
        """Whether its hashes are right is a case's to judge."""
        return self.serial_number == other.serial_number and (
            self.type == other.type or None in (self.type, other.type)
        )

    def is_same(self, other: "_Root") -> bool:
        return self.may_be(other) and bool(self.issuer_names & other.issuer_names)

    def __str__(self) -> str:
        return f"the {self.type or 'certificate'} with the serial number {self.serial_number}"


class InstalledRoots(Part):
    rules = {
        _RULE: Rule(
            "Part 2, M03 to M05",
            "What a station lists, and what it answers to a deletion, agrees with what it has installed, rejected, "
            "deleted and listed before. It installs no root that is out of date.",
            requirements=("M03.FR.02", "M03.FR.03", "M03.FR.04", "M04.FR.02", "M04.FR.04", "M05.FR.02", "M05.FR.07"),
            proved_by="keeps-deleted-root",
        )
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self._forget()

    def _forget(self) -> None:
        self._present: list[_Root] = []
        self._possible: list[_Root] = []  # they may have gone without a word
        self._absent: list[tuple[_Root, str]] = []  # with the requirement by which it is
        self._complete: set[str] = set()  # the types of which it has no other
        self._is_changing = False

    def invalid_frame(self, sender: Side, action: str) -> None:
        if action in _CHANGES:
            self._forget()

    def on_UpdateFirmware(self, request: Request) -> None:
        self._forget()  # an image may bring its own roots

    on_FirmwareStatusNotification = on_UpdateFirmware

    def any_request(self, request: Request) -> None:
        if request.sender == "csms" and self._is_changing:  # the last change got no answer
            self._forget()
        self._is_changing |= request.action in _CHANGES

    def any_response(self, response: Response) -> None:
        if response.request.action in _CHANGES:
            self._is_changing = False

    @property
    def _replaces_root(self) -> bool:
        return self.part(KnownSettings).value("SecurityCtrlr.AdditionalRootCertificateCheck") is True

    def _doubt(self, roots: list[_Root]) -> None:
        self._present = [each for each in self._present if each not in roots]
        self._possible = [*self._possible, *roots][-_MAX_REMEMBERED:]

    def _knows_absent(self, root: _Root) -> bool:
        is_complete = self._complete >= ({root.type} if root.type else set(_TYPES))
        return is_complete and not any(root.may_be(each) for each in (*self._present, *self._possible))

    def _note_absent(self, root: _Root, reference: str) -> None:
        self._absent = [*self._absent[-_MAX_REMEMBERED:], (root, reference)]

    def on_InstallCertificateResponse(self, response: Response) -> None:
        kind, certificate = (
            response.request.payload["certificateType"],
            read_certificate(response.request.payload["certificate"]),
        )
        if response.status == "Accepted" and (
            not certificate or certificate.is_out_of_date(self.part(KnownTime).time_of_day())
        ):
            problem = "it accepts a root that is not valid now" if certificate else "it accepts what is no certificate"
            self._wrong(response, problem, "M05.FR.07", path="status", expected="Rejected", actual="Accepted")
        if certificate is None:
            return
        root = _Root(kind, f"{certificate.serial_number:x}".lstrip("0"), certificate.issuer_name_hashes())
        if response.status != "Accepted":
            if self._knows_absent(root):
                self._note_absent(root, "M05.FR.07" if response.status == "Rejected" else "M05.FR.03")
            return
        if kind == _CSMS and (self._replaces_root or not self.part(KnownTime).knows_history):
            self._doubt([each for each in self._present if each.type == _CSMS])  # M05.FR.13
        self._absent = [each for each in self._absent if not each[0].may_be(root)]
        self._present = [*(each for each in self._present[-_MAX_REMEMBERED:] if not each.is_same(root)), root]

    def on_DeleteCertificateResponse(self, response: Response) -> None:
        data = response.request.payload["certificateHashData"]
        root = _Root.of(None, data)
        details = {"path": "status", "actual": response.status}
        if response.status == "NotFound" and any(each.listed_as == data for each in self._present):
            self._wrong(response, f"it does not find {root}, which it has listed", "M04.FR.02", **details)
        if response.status != "Accepted":
            return
        if any(each.is_same(root) and each.type is None for each, _ in self._absent):
            self._wrong(response, f"it deletes {root} a second time", "M04.FR.04", expected="NotFound", **details)
        matches = [each for each in self._present if each.may_be(root)]
        # Its children may go with it (M04.FR.08). One that is installed as two types may stay as one of them.
        self._doubt([each for each in self._present if each in matches or each.issuer_names & root.issuer_names])
        if len(matches) < 2:
            self._note_absent(root, "M04.FR.02")

    def on_GetInstalledCertificateIdsResponse(self, response: Response) -> None:
        asked, entries = (
            response.request.payload.get("certificateType"),
            response.payload.get("certificateHashDataChain", []),
        )
        if (response.status == "Accepted") != bool(entries):
            problem = f"it is {response.status}, with {len(entries)} certificates"
            self._wrong(
                response, problem, "M03.FR.03" if entries else "M03.FR.02", path="status", actual=response.status
            )
        listed = [_Root.of(each["certificateType"], each["certificateHashData"]) for each in entries[:_MAX_REMEMBERED]]
        types = set(asked or _TYPES) & set(_TYPES)
        for index, root in enumerate(listed):
            if asked and root.type not in asked:
                self._wrong_list(response, f"it lists {root}, a type that was not asked for", "M03.FR.04")
            elif any(each.type == root.type and each.listed_as == root.listed_as for each in listed[:index]):
                self._wrong_list(response, f"it lists {root} twice", "M05.FR.17")
            elif reference := next((why for each, why in self._absent if each.is_same(root)), None):
                which = "has deleted" if reference == "M04.FR.02" else "did not accept"
                self._wrong_list(response, f"it lists {root}, which it {which}", reference)
            elif self._knows_absent(root):  # someone may have installed it by other means
                self._wrong_list(response, f"it lists {root}, which nobody was seen to install", "M03.FR.04", warn=True)
        for root in self._present:
            if root.type in types and len(entries) <= _MAX_REMEMBERED and not any(map(root.may_be, listed)):
                self._wrong_list(response, f"it lacks {root}, which nobody has deleted", "M03.FR.04")
        self._learn([each for each in listed if each.type in types], types)

    def _learn(self, listed: list[_Root], types: set[str]) -> None:
        were_sure = [each for each in self._present if each.type == _CSMS]
        self._present = [each for each in self._present if each.type not in types] + listed
        self._possible = [each for each in self._possible if each.type not in types]
        self._absent = [each for each in self._absent if not any(map(each[0].is_same, listed))]
        self._complete |= types
        csms_roots = [each for each in listed if each.type == _CSMS]
        if len(csms_roots) > 1 and (self._replaces_root or not self.part(KnownTime).knows_history):
            # One is the fallback, which goes at the next connection.
            self._doubt([each for each in csms_roots if len(were_sure) != 1 or not each.may_be(were_sure[0])])

    def _wrong_list(self, response: Response, problem: str, reference: str, warn: bool = False) -> None:
        self._wrong(response, problem, reference, path="certificateHashDataChain", warn=warn)

    def _wrong(self, response: Response, problem: str, reference: str, **details: Any) -> None:
        self.breach("station", _RULE, f"{response.request.action}Response: {problem}", reference=reference, **details)
