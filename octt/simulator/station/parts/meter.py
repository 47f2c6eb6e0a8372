"""The energy meters, and what they read (Part 2, block J)."""

import base64
import json
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import cache
from typing import TYPE_CHECKING

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.hardware import Evse
from octt.simulator.station.store import Var, flag
from octt.support.clock import seconds

if TYPE_CHECKING:  # Loading cryptography is slow, so it waits until a value is signed.
    from cryptography.hazmat.primitives.asymmetric.ec import EllipticCurvePrivateKey

ENERGY = "Energy.Active.Import.Register"
POWER = "Power.Active.Import"
_WATTS = 11_000
_VOLTS = 230
_UNITS = {ENERGY: "Wh", POWER: "W", "Current.Import": "A", "Voltage": "V"}
_PER_PHASE = ("Current.Import", "Voltage")
_MEASURANDS = Var(f"{ENERGY},{POWER}", "MemberList", allowed=",".join(_UNITS))
_KEY_POLICY = "OCPPCommCtrlr.PublicKeyWithSignedMeterValue"
_ENDED = "SampledDataCtrlr.TxEndedMeasurands"

SKIPS_MEASURAND = fault("measurand-never-sampled", f"{POWER} can be configured, and never appears in the samples.")
MEASURES_AT_EV = fault("samples-located-at-ev", "Its own meter's values have the location EV.")
RUNS_BACKWARDS = fault("register-runs-backwards", "The energy register falls while energy flows.")
STALE = fault("triggered-values-are-stale", "It answers a trigger with meter values of the day before.")
EXTRA_MEASURAND = fault("samples-unconfigured-measurand", "Voltage is sampled, whether or not it is configured.")
WRONG_UNIT = fault("energy-in-watts", "The energy register has the unit W.")
NO_END_VALUES = fault("ended-lacks-values", "The Ended event has no meter values, whatever is configured.")
NEVER_SIGNS = fault("readings-never-signed", "SignReadings can be switched on, and no value is signed.")


@cache
def _signing_key(evse_id: int) -> "EllipticCurvePrivateKey":
    from cryptography.hazmat.primitives.asymmetric import ec

    return ec.generate_private_key(ec.SECP256R1())


def _public_key(evse_id: int) -> str:
    """In the format of the Alliance's paper on signed meter values."""
    from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat

    der = _signing_key(evse_id).public_key().public_bytes(Encoding.DER, PublicFormat.SubjectPublicKeyInfo)
    return base64.b64encode(f"oca:base16:asn1:{der.hex()}".encode()).decode()


@dataclass
class _Record:
    """What the meter keeps during a transaction."""

    for_the_end: list[Payload] = field(default_factory=list)
    has_shown_key: bool = False


class Meter(Part):
    variables = {
        "EVSE.Power": Var("0", "decimal", "ReadOnly", max=22_000, unit="W"),
        "SampledDataCtrlr.Available": flag(True, "ReadOnly"),
        "SampledDataCtrlr.Enabled": flag(True),
        "SampledDataCtrlr.SignReadings": flag(False),
        "SampledDataCtrlr.TxStartedMeasurands": _MEASURANDS,
        "SampledDataCtrlr.TxUpdatedMeasurands": _MEASURANDS,
        _ENDED: _MEASURANDS,
        "AlignedDataCtrlr.Available": flag(True, "ReadOnly"),
        "AlignedDataCtrlr.Enabled": flag(True),
        "AlignedDataCtrlr.SignReadings": flag(False),
        "AlignedDataCtrlr.Measurands": _MEASURANDS,
        "AlignedDataCtrlr.TxEndedMeasurands": _MEASURANDS,
        _KEY_POLICY: Var("EveryMeterValue", "OptionList", allowed="Never,OncePerTransaction,EveryMeterValue"),
    }

    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self._records: dict[int, _Record] = self.hardware.flash.setdefault("meter_records", {})
        self.watchers: list[Callable[[], None]] = []  # told when the power may have changed
        self.store.live["EVSE.Power"] = lambda evse_id, _: str(self._watts(self.hardware.evses[evse_id]))

    def set_flow(self, evse: Evse, is_flowing: bool) -> None:
        evse.energy_wh = self.energy(evse)
        evse.flowing_since = seconds() if is_flowing else None
        for watcher in self.watchers:
            watcher()

    def energy(self, evse: Evse) -> float:
        flowed = 0 if evse.flowing_since is None else (seconds() - evse.flowing_since) * _WATTS / 3600
        return evse.energy_wh + (-flowed if self.has(RUNS_BACKWARDS) else flowed)

    def _watts(self, evse: Evse) -> int:
        return 0 if evse.flowing_since is None else _WATTS

    def reading(self, evse: Evse | None, measurands: str, context: str, at: datetime | None = None) -> list[Payload]:
        """The meter value for the measurands that a variable lists: one, or none. Without an EVSE, the main meter's."""
        controller = measurands.partition(".")[0]
        if not self.store.is_on(f"{controller}.Enabled", True):
            return []
        at = at or self.now() - timedelta(days=context == "Trigger" and self.has(STALE))
        samples = [
            sample | {"context": context}
            for measurand in self.store.members(measurands) + ["Voltage"] * self.has(EXTRA_MEASURAND)
            if not (measurand == POWER and self.has(SKIPS_MEASURAND))
            for sample in self._samples(evse, measurand)
        ]
        if evse and self.store.is_on(f"{controller}.SignReadings") and not self.has(NEVER_SIGNS):
            samples = [sample | {"signedMeterValue": self._signed(evse, sample, at)} for sample in samples]
        return [{"timestamp": at, "sampledValue": samples}] if samples else []

    def _samples(self, evse: Evse | None, measurand: str) -> list[Payload]:
        evses = [evse] if evse else self.hardware.evses.values()
        watts = sum(map(self._watts, evses))
        phases = self.store.number("EVSE.SupplyPhases")
        value = {
            ENERGY: round(sum(map(self.energy, evses)), 1),
            POWER: watts,
            "Current.Import": round(watts / _VOLTS / (phases or 1), 1),
            "Voltage": _VOLTS,
        }[measurand]
        sample = {
            "value": value,
            "measurand": measurand,
            "location": "EV" if self.has(MEASURES_AT_EV) else "Outlet" if evse else "Inlet",
            "unitOfMeasure": {"unit": _UNITS[POWER if measurand == ENERGY and self.has(WRONG_UNIT) else measurand]},
        }
        if measurand in _PER_PHASE and phases:
            return [sample | {"phase": phase} for phase in ("L1", "L2", "L3")[:phases]]
        return [sample]

    def _signed(self, evse: Evse, sample: Payload, at: datetime) -> Payload:
        from cryptography.hazmat.primitives import hashes
        from cryptography.hazmat.primitives.asymmetric import ec

        data = json.dumps([at.isoformat(), sample["measurand"], sample["value"]])
        signature = _signing_key(evse.id).sign(data.encode(), ec.ECDSA(hashes.SHA256()))
        return {
            "signedMeterData": base64.b64encode(f"{data}|{signature.hex()}".encode()).decode(),
            "signingMethod": "ECDSA-secp256r1-SHA256",
            "encodingMethod": "Plain",
            "publicKey": _public_key(evse.id) if self._shows_key(evse) else "",
        }

    def _shows_key(self, evse: Evse) -> bool:
        policy = self.store.get(_KEY_POLICY)
        if policy != "OncePerTransaction":
            return policy != "Never"
        record = self._records.get(evse.id)
        if record is None or record.has_shown_key:
            return False
        record.has_shown_key = True
        return True

    def transaction_began(self, evse: Evse) -> list[Payload]:
        """The values of the first event that knows its EVSE."""
        self._records[evse.id] = _Record()
        values = self.reading(evse, "SampledDataCtrlr.TxStartedMeasurands", "Transaction.Begin")
        self.keep_for_the_end(evse, _ENDED, "Transaction.Begin")
        return values

    def keep_for_the_end(self, evse: Evse, measurands: str, context: str, at: datetime | None = None) -> None:
        if record := self._records.get(evse.id):
            record.for_the_end += self.reading(evse, measurands, context, at)

    def transaction_ended(self, evse: Evse) -> list[Payload]:
        """The values of the Ended event."""
        self.keep_for_the_end(evse, _ENDED, "Transaction.End")
        values = self._records.pop(evse.id, _Record()).for_the_end
        return [] if self.has(NO_END_VALUES) else values
