"""A station's own certificate: its signing requests, and the one that it presents (Part 2, A02 and A03)."""

import math
import re
from collections import deque
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from octt.common.certificate_facts import Certificate, read_certificate, read_signing_request
from octt.common.model import ConversationModel, Part, Request, Response
from octt.engine.general_rules import Rule
from octt.v201.rules.model.known_time import KnownTime
from octt.v201.rules.model.settings import KnownSettings

_OWN = "ChargingStationCertificate"
_TRIGGERS = {"SignChargingStationCertificate": _OWN, "SignV2GCertificate": "V2GCertificate"}
_MONTH = 32 * 86400
_MAX_REMEMBERED = 50
_LONGEST_SERIAL_NUMBER = 25  # in a BootNotification
_ADDRESS = re.compile(r"\w+://.*|\d{1,3}(\.\d{1,3}){3}")


@dataclass
class _Renewal:
    """From a trigger, or the station's first request, to the certificate."""

    requests: int = 0
    accepted_at: float | None = None  # when the last request was sent, if it was accepted
    outcome: str | None = None  # `Accepted` or `Rejected` of the certificate, or `refused` of the request


class StationCertificate(Part):
    rules = {
        "signing-request": Rule(
            "Part 2, A02 and A03",
            "A signing request is PEM, for a new and strong key, of the type that was asked for, "
            "and in the name of the serial number. "
            "It is repeated only while no certificate comes, and as the CertSigning variables say.",
            requirements=("A02.FR.02", "A02.FR.03", "A02.FR.17", "A02.FR.18"),
            proved_by="csr-reuses-key",
        ),
        "station-certificate": Rule(
            "Part 2, A02.FR.06 to A02.FR.10",
            "A station accepts only a current certificate for its key, and presents none that it rejected or replaced.",
            requirements=("A02.FR.06", "A02.FR.07", "A02.FR.08", "A03.FR.07"),
            proved_by="uses-rejected-certificate",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.serial_number: str | None = None
        self._presented: str | None = None  # PEM
        self._accepted: list[Certificate] = []  # since it last connected
        self._has_failed_since = False
        self._discarded: deque[tuple[Certificate, str]] = deque(maxlen=_MAX_REMEMBERED)  # and why
        self._requested_keys: deque[bytes] = deque(maxlen=_MAX_REMEMBERED)
        self._old_keys: deque[bytes] = deque(maxlen=_MAX_REMEMBERED)
        self._v2g: deque[Certificate] = deque(maxlen=_MAX_REMEMBERED)  # accepted, and sure to be there still
        self._triggered: set[str | None] = set()  # the types that have had no request yet; None is the combined one
        self._last_type: str | None = None
        self._renewal: _Renewal | None = None
        self._asked_at = self._signed_at = -math.inf
        self._mistyped: Request | None = None  # came in place of the triggered request

    @property
    def _in_use(self) -> Certificate | None:
        return read_certificate(self._presented) if self._presented else None

    def on_BootNotification(self, request: Request) -> None:
        self.serial_number = request.payload["chargingStation"].get("serialNumber")

    def is_serial_number(self, common_name: str | None) -> bool:
        """Whether it can be, if no boot has told it."""
        if not common_name or _ADDRESS.fullmatch(common_name):
            return False
        return (
            not self.serial_number or common_name[:_LONGEST_SERIAL_NUMBER].casefold() == self.serial_number.casefold()
        )

    def on_TriggerMessage(self, request: Request) -> None:
        wanted = request.payload["requestedMessage"]
        if wanted.startswith("Sign"):
            self._triggered.add(_TRIGGERS.get(wanted))
            if self._renewal and self._renewal.outcome:
                self._old_keys.extend(self._requested_keys)
            self._renewal = None

    def on_SignCertificate(self, request: Request) -> None:
        stated, triggered = request.payload.get("certificateType"), self._triggered
        kind = self._last_type = stated or (next(iter(triggered)) if len(triggered) == 1 else self._last_type)
        if stated and triggered and not triggered & {stated, None} and self._renewal is None:
            # A request of the station's own may have crossed the trigger.
            problem = "it is for another certificate than the one that was triggered"
            self._wrong_request(problem, "A02.FR.13", path="certificateType", actual=stated, warn=True)
            self._mistyped = request
        elif triggered & {kind, None}:
            self._mistyped = None
        # The timer for a repeat may run out just as the certificate comes.
        has_crossed = (
            not triggered and request.at - self._signed_at <= self.model.tolerance < request.at - self._asked_at
        )
        self._asked_at = request.at
        self._judge_content(
            request.payload["csr"], is_triggered=bool(triggered & {kind, None}), has_crossed=has_crossed
        )
        if kind != "V2GCertificate" and not has_crossed:  # a station may have one of those for each EVSE
            self._judge_moment(is_triggered=bool(triggered))
        elif not (triggered or has_crossed):
            self._judge_unasked_v2g()
        self._triggered = triggered - {kind, None}

    def on_TriggerMessageResponse(self, response: Response) -> None:
        if response.status != "Accepted":
            self._mistyped = None
            self._triggered.discard(_TRIGGERS.get(response.request.payload["requestedMessage"], ""))

    def is_awaiting(self) -> bool:
        return self._mistyped is not None

    def conclude(self) -> None:
        if self._mistyped and self.model.at - self._mistyped.at > self.model.tolerance:
            problem = "no request for the triggered certificate has followed it"
            self._wrong_request(problem, "A02.FR.13", path="certificateType", line=self._mistyped.line)
        self._mistyped = None

    def _judge_unasked_v2g(self) -> None:
        now = self.part(KnownTime).time_of_day()
        lasting = sum(each.valid_until - now > _MONTH for each in self._v2g) if now else 0
        seccs = sum(each.key.variable.casefold() == "seccid" for each in self.part(KnownSettings).device)
        if seccs and lasting >= seccs:
            self._wrong_request("nobody asked for it, and each SECC has a new V2G certificate", "A03.FR.02", warn=True)

    def on_DeleteCertificate(self, request: Request) -> None:
        self._v2g.clear()  # it may go with its root (M04.FR.08)

    def _judge_content(self, csr: str, *, is_triggered: bool, has_crossed: bool) -> None:
        facts, in_use = read_signing_request(csr), self._in_use
        if facts is None:
            self._wrong_request("it is no PEM signing request that its own key has signed", "A02.FR.03", path="csr")
            return
        if not facts.is_strong:
            self._wrong_request("its key is too short", "A00.FR.501", path="csr", actual=f"{facts.key_bits} bits")
        certified = [each.key for each in (*self._accepted, *self._v2g, in_use) if each]
        if not has_crossed and (facts.key in certified or (is_triggered and facts.key in self._old_keys)):
            self._wrong_request("it is for a key that the station has used before", "A02.FR.02", path="csr")
        if self._last_type == _OWN and not self.is_serial_number(facts.common_name):
            subject = {"path": "csr", "expected": self.serial_number, "actual": facts.common_name}
            self._wrong_request("its commonName is not the station's serial number", "A00.FR.511", **subject)
        organization = self.part(KnownSettings).value("SecurityCtrlr.OrganizationName")
        if organization and self._last_type == _OWN and facts.organization != organization:
            details = {"path": "csr", "expected": organization, "actual": facts.organization, "warn": True}
            self._wrong_request("its organizationName is not OrganizationName", "A00.FR.509", **details)
        self._requested_keys.append(facts.key)

    def _judge_moment(self, *, is_triggered: bool) -> None:
        renewal, settings = self._renewal, self.part(KnownSettings)
        if renewal is None or renewal.outcome:
            if not is_triggered:
                self._judge_unasked(renewal.outcome if renewal else None)
            renewal = self._renewal = _Renewal()
        elif renewal.accepted_at is not None:
            minimum = settings.value("SecurityCtrlr.CertSigningWaitMinimum")
            doublings = settings.value("SecurityCtrlr.CertSigningRepeatTimes")
            waited = self.model.at - renewal.accepted_at
            due = minimum * 2 ** min(renewal.requests - 1, 30) if isinstance(minimum, int) else 0
            if isinstance(doublings, int) and renewal.requests > doublings + 1:
                self._wrong_request("it is repeated more often than CertSigningRepeatTimes allows", "A02.FR.19")
            elif waited < due - self.model.tolerance:
                details = {"expected": f"after {due} s", "actual": f"after {waited:.1f} s"}
                self._wrong_request("it is repeated too soon", "A02.FR.18", **details)
        renewal.accepted_at = None

    def _judge_unasked(self, outcome: str | None) -> None:
        in_use, now = self._in_use, self.part(KnownTime).time_of_day()
        if outcome == "Rejected":
            self._wrong_request("it is sent again after the station has rejected the certificate", "A02.FR.20")
        elif self.part(KnownTime).knows_history and in_use and now and in_use.valid_until - now > _MONTH:
            self._wrong_request(
                "nobody asked for it, and the certificate is not about to expire", "A03.FR.02", warn=True
            )

    def on_SignCertificateResponse(self, response: Response) -> None:
        renewal = self._renewal
        if renewal is None or self._last_type == "V2GCertificate":
            return
        if response.status == "Accepted":
            renewal.requests, renewal.accepted_at = renewal.requests + 1, response.request.at
        else:
            renewal.outcome = "refused"

    def on_CertificateSignedResponse(self, response: Response) -> None:
        sent, self._signed_at = response.request.payload, response.at
        certificate = read_certificate(sent["certificateChain"])
        if response.status == "Accepted":
            self._judge_acceptance(certificate)
        if sent.get("certificateType", self._last_type) == "V2GCertificate":
            if certificate and response.status == "Accepted":
                self._v2g.append(certificate)
            return
        if self._renewal and self._renewal.outcome != "Accepted":
            self._renewal.outcome = response.status
        if certificate is None or certificate in (self._in_use, *self._accepted):
            return
        for entry in [each for each in self._discarded if each[0] == certificate]:
            self._discarded.remove(entry)
        if response.status == "Accepted":
            self._accepted, self._has_failed_since = [*self._accepted[-_MAX_REMEMBERED:], certificate], False
        else:
            self._discarded.append((certificate, "A02.FR.07"))

    def _judge_acceptance(self, certificate: Certificate | None) -> None:
        time = self.part(KnownTime)
        if certificate is None:
            problem = "is not a PEM certificate"
        elif certificate.is_out_of_date(time.time_of_day()):
            problem = "is not valid now"
        elif time.knows_history and self._requested_keys and certificate.key not in self._requested_keys:
            problem = "is for none of its signing requests"
        else:
            return
        details = {"path": "status", "expected": "Rejected", "actual": "Accepted", "reference": "A02.FR.06"}
        self.breach(
            "station", "station-certificate", f"CertificateSignedResponse: it accepts what {problem}", **details
        )

    def link_changed(self, event: Mapping[str, Any]) -> None:
        if self._renewal and not self._renewal.outcome:
            self._renewal.requests, self._renewal.accepted_at = 0, None  # it may start over, or have lost an answer
        if "endpoint" not in event:  # otherwise the certificate is the CSMS's
            return
        pem = event.get("certificate")
        if isinstance(pem, str) and (self._accepted or self._discarded):
            self._judge_presented(read_certificate(pem), is_open=event["event"] == "open")
        if isinstance(pem, str) and event["event"] == "open":
            self._presented = pem
        self._has_failed_since |= bool(event.get("refused"))

    def _judge_presented(self, certificate: Certificate | None, *, is_open: bool) -> None:
        in_use = self._in_use
        reference = next((why for each, why in self._discarded if each == certificate), None)
        if self._accepted and certificate == in_use and not self._has_failed_since:  # A02.FR.28 allows a fallback
            reference = "A02.FR.08"
        if reference:
            which = "has rejected" if reference == "A02.FR.07" else "has replaced"
            message = f"the station presents a certificate that it {which}"
            self.breach("station", "station-certificate", message, reference=reference)
        if is_open and self._accepted:
            self._old_keys.extend(each.key for each in (in_use, *self._accepted) if each)
            self._discarded.extend(
                (each, "A02.FR.10") for each in (in_use, *self._accepted) if each and each != certificate
            )
            self._accepted = []

    def _wrong_request(self, problem: str, reference: str, **details: Any) -> None:
        self.breach("station", "signing-request", f"SignCertificateRequest: {problem}", reference=reference, **details)
