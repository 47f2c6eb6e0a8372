"""The metering functions on samples that no simulator sends."""

from collections import defaultdict
from datetime import UTC, datetime, timedelta
from types import SimpleNamespace

import pytest

from octt.engine.messages import Connector, Message
from octt.protocol.schemas import load_schemas
from octt.support.clock import stamp
from octt.v201.functions import metering
from octt.v201.message_set import MESSAGES
from octt.v201.transaction_view import FollowedTransactions

MIDNIGHT = datetime(2025, 1, 1, tzinfo=UTC)
CLOCK = "Sample.Clock"
ENERGY = "Energy.Active.Import.Register"


def report(second, evse_id=1, measurands=(None,)):
    samples = [{"value": 1, "context": CLOCK} | ({"measurand": name} if name else {}) for name in measurands]
    moment = MIDNIGHT + timedelta(seconds=second)
    payload = {"evseId": evse_id, "meterValue": [{"timestamp": stamp(moment), "sampledValue": samples}]}
    return Message("MeterValues", payload, load_schemas(MESSAGES).request("MeterValues").shape, 0, second, moment)


def here_with(reports):
    run = SimpleNamespace(
        timeouts=SimpleNamespace(tolerance=4),
        log=SimpleNamespace(inbox=defaultdict(list, MeterValues=reports), plots=[]),
        transactions=FollowedTransactions(),
    )
    return SimpleNamespace(run=run, scope=SimpleNamespace(connector=Connector(1, 1)))


@pytest.mark.parametrize(
    ("seconds", "interval"),
    [
        ([0, 10, 20], 10),
        ([0, 0.2, 11, 11.2, 19], 10),
        ([20, 0, 10], 10),
        ([0, 10, 30], 20),
        ([0, 5, 10], 5),
        (range(0, 30, 3), 3),
        ([0, 0, 1], None),
        ([], None),
    ],
)
def test_the_interval_is_the_gap_that_is_furthest_off(seconds, interval):
    reports = [report(second) for second in seconds]
    assert metering.sampling_interval(here_with(reports), reports, CLOCK, 10) == interval


@pytest.mark.parametrize(
    ("reports", "missing"),
    [
        pytest.param([report(0, 1, [None, "Voltage"])], [], id="the default measurand, and no SoC while idle"),
        pytest.param([report(0), report(0, 1, ["Voltage"])], [], id="split"),
        pytest.param([report(0), report(10, 1, ["Voltage"])], ["Voltage"], id="only at another moment"),
        pytest.param([report(0), report(0, 2, ["Voltage"])], ["Voltage"], id="only at another EVSE"),
        pytest.param([report(0, 0), report(0, 1, [None, "Voltage"])], [], id="not at the main meter"),
        pytest.param([report(0, 0)], ["Voltage"], id="nowhere"),
    ],
)
def test_what_the_first_report_lacks(reports, missing):
    assert metering.missing_measurands(here_with(reports), reports[0], CLOCK, [ENERGY, "Voltage", "SoC"]) == missing


@pytest.mark.parametrize(
    ("policy", "allowed"),
    [
        ("Never", ["empty"]),
        ("EveryMeterValue", ["key"]),
        ("OncePerTransaction", ["empty", "key"]),
        (None, ["empty", "key"]),
    ],
)
def test_the_public_key_follows_its_setting(policy, allowed, monkeypatch):
    monkeypatch.setattr(metering, "var", lambda *_: policy)
    keys = {"empty": "", "key": "b2NhOmJhc2UxNjphc24xOjMwNTkzMDEzMDYwNw==", "text": "see the label", "absent": None}
    assert [name for name, key in keys.items() if metering.is_public_key_as_configured(None, key)] == allowed
