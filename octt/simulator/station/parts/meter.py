"""The energy meter and its sampled values (Part 2, block J)."""

import base64
import hashlib

from octt.clock import seconds
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.hardware import Evse
from octt.simulator.station.store import Var, flag

ENERGY = "Energy.Active.Import.Register"
_WATTS = 11_000
_MEASURANDS = Var(ENERGY, "MemberList", allowed=f"{ENERGY},Power.Active.Import,Current.Import,Voltage")
_UNITS = {ENERGY: "Wh", "Power.Active.Import": "W", "Current.Import": "A", "Voltage": "V"}
_KEY = base64.b64encode(b"public key of the simulated meter").decode()


class Meter(Part):
    variables = {
        "EVSE.Power": Var("0", "decimal", "ReadOnly", max=22_000, unit="W"),
        "SampledDataCtrlr.Available": flag(True, "ReadOnly"),
        "SampledDataCtrlr.Enabled": flag(True),
        "SampledDataCtrlr.SignReadings": flag(False),
        "SampledDataCtrlr.TxStartedMeasurands": _MEASURANDS,
        "SampledDataCtrlr.TxUpdatedMeasurands": _MEASURANDS,
        "SampledDataCtrlr.TxUpdatedInterval": Var("60", min=0, unit="s"),
        "SampledDataCtrlr.TxEndedMeasurands": _MEASURANDS,
        "SampledDataCtrlr.TxEndedInterval": Var("0", min=0, unit="s"),
        "AlignedDataCtrlr.Available": flag(True, "ReadOnly"),
        "AlignedDataCtrlr.Enabled": flag(True),
        "AlignedDataCtrlr.SignReadings": flag(False),
        "AlignedDataCtrlr.Measurands": _MEASURANDS,
        "AlignedDataCtrlr.Interval": Var("0", min=0, unit="s"),
        "AlignedDataCtrlr.TxEndedMeasurands": _MEASURANDS,
        "AlignedDataCtrlr.TxEndedInterval": Var("0", min=0, unit="s"),
        "OCPPCommCtrlr.PublicKeyWithSignedMeterValue": Var(
            "EveryMeterValue", "OptionList", allowed="Never,OncePerTransaction,EveryMeterValue"
        ),
    }

    def set_flow(self, evse: Evse, is_flowing: bool) -> None:
        evse.energy_wh = self.energy(evse)
        evse.flowing_since = seconds() if is_flowing else None

    def energy(self, evse: Evse) -> float:
        return evse.energy_wh + (0 if evse.flowing_since is None else (seconds() - evse.flowing_since) * _WATTS / 3600)

    def reading(self, evse: Evse, measurands: str, context: str) -> list[Payload]:
        """The meter value for the measurands that a variable lists: one, or none."""
        watts = 0 if evse.flowing_since is None else _WATTS
        values = {
            ENERGY: round(self.energy(evse), 1),
            "Power.Active.Import": watts,
            "Current.Import": watts // 690,
            "Voltage": 230,
        }
        signs = self.store.is_on(f"{measurands.partition('.')[0]}.SignReadings")
        samples = [
            {
                "value": values[measurand],
                "context": context,
                "measurand": measurand,
                "unitOfMeasure": {"unit": _UNITS[measurand]},
                "signedMeterValue": self._signed(values[measurand]) if signs else None,
            }
            for measurand in self.store.members(measurands)
        ]
        return [{"timestamp": self.now(), "sampledValue": samples}] if samples else []

    def _signed(self, value: float) -> Payload:
        record = f"{self.now().isoformat()}|{value}"
        data = f"{record}|{hashlib.sha256(record.encode()).hexdigest()}"
        shows_key = self.store.get("OCPPCommCtrlr.PublicKeyWithSignedMeterValue") != "Never"
        return {
            "signedMeterData": base64.b64encode(data.encode()).decode(),
            "signingMethod": "SHA-256",
            "encodingMethod": "Plain",
            "publicKey": _KEY if shows_key else "",
        }

    def transaction_began(self, evse: Evse) -> list[Payload]:
        """The values of the first event that knows its EVSE."""
        return self.reading(evse, "SampledDataCtrlr.TxStartedMeasurands", "Transaction.Begin")

    def transaction_ended(self, evse: Evse) -> list[Payload]:
        """The values of the Ended event."""
        return self.reading(evse, "SampledDataCtrlr.TxEndedMeasurands", "Transaction.End")
