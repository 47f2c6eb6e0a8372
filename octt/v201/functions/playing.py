"""For cases against a CSMS: the variables and the meter of the station that the harness plays."""

import base64
import json
from datetime import datetime, timedelta
from typing import Any

from octt.common.functions.certificates import pki_of
from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.script.expressions import ExpressionError
from octt.support.clock import stamp
from octt.v201.as_station.played_device import is_bad_password, result_for
from octt.v201.as_station.played_station import PlayedStation
from octt.v201.as_station.session import SessionAsStation
from octt.v201.device_model import Key
from octt.v201.run import Here201


@function()
def played_value(here: Here201, name: str) -> str:
    """The value of a variable of the played station."""
    return played_station_of(here).device.value(name)


@function()
def set_results(here: Here201, request: Message, status: str) -> list[dict[str, Any]]:
    """The `setVariableResult` that gives every element of a SetVariablesRequest this status, but a bad password."""
    data = request.get("setVariableData")
    return [result_for(each, "Rejected" if is_bad_password(each) else status) for each in data]


@function()
def get_results(here: Here201, request: Message, name: str, value: int | str) -> list[dict[str, Any]]:
    """The played station's `getVariableResult` for a GetVariablesRequest, with another value for one variable."""
    results = map(played_station_of(here).device.read, request.get("getVariableData"))
    return [
        each | {"attributeValue": str(value)}
        if "attributeValue" in each and Key.of(each).name.casefold() == name.casefold()
        else each
        for each in results
    ]


@function()
def report_parts(here: Here201, request: Message) -> list[dict[str, Any]]:
    """The NotifyReport payloads with which the played station answers a GetBaseReport or a GetReport."""
    return played_station_of(here).device.report(request.payload)


@function()
def energy(here: Here201, evse_id: int, at: datetime) -> float:
    """The played station's energy register in Wh. EVSE 0 is the main meter."""
    return played_station_of(here).reading(evse_id, at)


@function()
def signed_energy(here: Here201, watt_hours: float, at: datetime, context: str) -> dict[str, str]:
    """A SignedMeterValue: an OCMF record of this reading, signed by the played station's meter."""
    from cryptography.hazmat.primitives import hashes, serialization
    from cryptography.hazmat.primitives.asymmetric import ec

    with pki_of(here) as pki:
        key = pki.key("meter", "ecdsa")
    assert isinstance(key, ec.EllipticCurvePrivateKey)
    reading = {
        "TM": f"{at:%Y-%m-%dT%H:%M:%S},{at.microsecond // 1000:03}{at:%z} S",
        "TX": {"Transaction.Begin": "B", "Transaction.End": "E"}.get(context, "C"),
        "RV": watt_hours,
        "RI": "1-b:1.8.0",
        "RU": "Wh",
        "ST": "G",
    }
    meter = f"{here.run.session.dialer.account.serial_number}-{here.scope.connector.evse_id}"
    record = {"FV": "1.0", "PG": f"T{int(at.timestamp())}", "MS": meter, "IS": False, "IT": "NONE", "RD": [reading]}
    text = json.dumps(record, separators=(",", ":"))
    method = "ECDSA-secp256r1-SHA256"
    signature = json.dumps({"SA": method, "SD": key.sign(text.encode(), ec.ECDSA(hashes.SHA256())).hex()})
    public = key.public_key().public_bytes(serialization.Encoding.DER, serialization.PublicFormat.SubjectPublicKeyInfo)
    return {
        "signedMeterData": base64.b64encode(f"OCMF|{text}|{signature}".encode()).decode(),
        "signingMethod": method,
        "encodingMethod": "OCMF",
        "publicKey": base64.b64encode(f"oca:base16:asn1:{public.hex()}".encode()).decode(),
    }


@function()
def closing_readings(here: Here201, context: str, signed: bool = False) -> list[dict[str, Any]]:
    """The `meterValue` of the transaction's last event: a reading each `played_meter_interval`, and one at its end."""
    run, evse_id = here.run, here.scope.connector.evse_id
    interval, now = run.session.config.values.played_meter_interval, run.session.clock.now()
    start = run.transactions.at(evse_id).events[0].time
    if context == "Sample.Clock":
        midnight = start.replace(hour=0, minute=0, second=0, microsecond=0)
        start -= timedelta(seconds=(start - midnight).total_seconds() % interval)
    count = int((now - start).total_seconds() // interval)
    moments = [(start + timedelta(seconds=interval * (index + 1)), context) for index in range(count)]
    readings = []
    for at, its_context in [*moments, (now, "Transaction.End")]:
        sample: dict[str, Any] = {"value": energy(here, evse_id, at), "context": its_context}
        if signed:
            sample["signedMeterValue"] = signed_energy(here, sample["value"], at, its_context)
        readings.append({"timestamp": stamp(at), "sampledValue": [sample]})
    return readings


def played_station_of(here: Here201) -> PlayedStation:
    if not isinstance(session := here.run.session, SessionAsStation):
        raise ExpressionError("it is for cases against a CSMS")
    return session.played_station
