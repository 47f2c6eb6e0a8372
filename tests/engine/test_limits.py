"""Whatever the other side sends, the case ends with a verdict, and that verdict is never `error`."""

import json

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from simulated import explained, run_case
from wires import Rewriting, on

from octt.engine import case_log
from octt.engine.inspection import inspect_trace
from octt.engine.steps import expecting
from octt.protocol.schemas import load_schemas
from octt.protocol.shapes import smallest_value, walk
from octt.selfcheck.wire import put
from octt.v201.message_set import MESSAGES
from octt.v201.rules.general import Rules201

SCHEMAS = load_schemas(MESSAGES)
quick = settings(
    max_examples=60, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
scalars = (
    st.none() | st.booleans() | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.text(max_size=60)
)
values = st.recursive(
    scalars,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=8), inner, max_size=3),
    max_leaves=6,
)
actions = st.sampled_from(sorted(SCHEMAS.actions))
frames = st.one_of(
    st.text(max_size=40),
    values.map(json.dumps),
    st.tuples(st.just(2), st.text(max_size=40), actions, values).map(json.dumps),
    st.tuples(st.sampled_from([3, 4]), st.text(max_size=4), values).map(json.dumps),
    actions.map(
        lambda name: json.dumps([2, "x", name, smallest_value(SCHEMAS.request(name).shape, "2026-01-01T00:00:00Z")])
    ),
)
CASES = st.sampled_from(["TC_B_02_CS", "TC_B_13_CS", "TC_B_45_CS", "TC_E_11_CS", "TC_E_29_CS", "TC_F_24_CSMS"])


def limit_findings(result):
    return [each.message for each in result.findings if each.rule == "limit" and each.severity == "fail"]


def test_a_frame_that_is_too_large():
    result = run_case("TC_B_09_CS", wire=on("SetVariablesResponse", lambda frame: [" " * (4 * 2**20 + 1)], 1))
    assert limit_findings(result) == ["a frame is larger than the limit of 4 MiB"]


def test_a_frame_of_ordinary_size_is_fine():
    padding = {"vendorId": "v", "padding": "x" * 200_000}
    assert (
        run_case(
            "TC_B_09_CS", wire=on("SetVariablesResponse", lambda frame: frame[2].update(customData=padding))
        ).verdict
        == "pass"
    )


def test_json_that_is_too_deep():
    result = run_case("TC_B_09_CS", wire=on("SetVariablesResponse", lambda frame: ["[" * 100_000, frame], 1))
    assert "more than 64 levels" in limit_findings(result)[0]


def test_a_flood_of_frames_ends_the_case_and_is_not_kept(monkeypatch):
    monkeypatch.setattr(case_log, "MAX_FRAMES", 300)
    flood = [[2, str(number), "Heartbeat", {}] for number in range(3000)]
    result = run_case("TC_B_09_CS", wire=on("SetVariablesResponse", lambda frame: flood, 1))
    assert "more than 300 frames came in one case" in limit_findings(result)
    assert len(result.entries) < 1000
    assert len(result.findings) < 60


def test_a_report_that_never_ends(monkeypatch):
    monkeypatch.setattr(expecting, "MAX_PARTS", 2)
    assert "no end to it" in limit_findings(run_case("TC_B_13_CS"))[0]


def at_nth(number, change):
    seen = []

    def rewrite(name, frame):
        seen.append(name)
        return change(name, frame) if len(seen) == number else None

    return Rewriting(rewrite)


@quick
@given(CASES, st.integers(1, 25), frames)
def test_any_extra_frame(case, number, text):
    result = run_case(case, wire=at_nth(number, lambda name, frame: [text, frame]))
    assert result.verdict != "error", explained(result)


@settings(quick, max_examples=150)
@given(CASES, st.integers(1, 25), st.integers(0, 500), values)
def test_any_value_in_any_field(case, number, position, value):
    def corrupt(name, frame):
        schema = SCHEMAS.request(name) if frame[0] == 2 else SCHEMAS.response(name.removesuffix("Response"))
        places = [location for location, _, _ in walk(frame[-1], schema.shape)]
        if location := places[position % len(places)]:
            put(frame[-1], schema.shape, location, value)
        else:
            frame[-1] = value

    result = run_case(case, wire=at_nth(number, corrupt))
    assert result.verdict != "error", explained(result)


@settings(quick, max_examples=200)
@given(st.lists(st.tuples(st.sampled_from(["station", "csms"]), frames), max_size=8))
def test_any_trace(conversation):
    entries = [{"t": index, "from": sender, "frame": text} for index, (sender, text) in enumerate(conversation)]
    findings = inspect_trace(enumerate(entries, 1), Rules201(SCHEMAS, 4))
    assert all(1 <= each.line <= len(entries) and each.severity in ("fail", "warning") for each in findings)


@settings(quick, max_examples=400)
@given(actions, st.booleans(), st.integers(0, 500), values)
def test_the_fast_validator_clears_only_what_the_authority_accepts(action, is_request, position, value):
    schema = SCHEMAS.request(action) if is_request else SCHEMAS.response(action)
    payload = smallest_value(schema.shape, "2026-01-01T00:00:00Z")
    places = [location for location, _, _ in walk(payload, schema.shape)][1:] + [
        (name,) for name in schema.shape.fields
    ]
    put(payload, schema.shape, places[position % len(places)], value)
    assert not (schema.clears_quickly(payload) and schema.violations_by_authority(payload))


@pytest.mark.parametrize("case", ["TC_B_02_CS", "TC_E_29_CS"])
def test_virtual_time_gives_the_same_conversation_every_time(case):
    def conversation():
        return [(each["t"], each["from"], len(each.get("frame", ""))) for each in run_case(case).entries]

    assert conversation() == conversation()
