"""The octt.toml that `octt init` writes."""

from collections.abc import Iterator
from typing import Any

from octt.common.config_template import QUESTION, TIMEOUTS, operator_lines, security_lines, token_lines, toml
from octt.config.model import Config, System
from octt.engine.run import Run
from octt.script.catalogue import Catalogue
from octt.support.text import printable
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.device_model import Key
from octt.v201.profiles import FEATURES

_OTHER_STATIONS = (
    "\n# The cases on a Pending boot need a station that it holds in Pending at first.",
    '# [[csms.other_stations]]\n# station_id = "CS-PENDING"\n# pending = true',
    "\n# The cases on TLS need a station on security profile 2, and one on 3.",
    '# [[csms.other_stations]]\n# station_id = "CS-TLS"\n# url = "wss://localhost:9443/ocpp"\n# security_profile = 2',
)


def _features(catalogue: Catalogue, system: System, run: RunAsCsms | None) -> Iterator[str]:
    texts = "".join(
        file.text for file in (*catalogue.cases.values(), *catalogue.states.values()) if file.system == system
    )
    texts += "".join(feature.evidence or "" for feature in FEATURES[system].values()) + '"C-56"' * (system == "CS")
    settled, open_ = [], []
    for name, feature in FEATURES[system].items():
        if f'"{name}"' in texts or f"'{name}'" in texts:
            truth = run.truth_of(run.scope("before"), f'feature("{name}")') if run else None
            if isinstance(truth, bool):
                settled.append(f"#   {name} ({feature.name}): {'yes' if truth else 'no'}")
            elif not feature.evidence or "undeclared()" in feature.evidence or "feature(" not in feature.evidence:
                open_.append(f'# "{name}" = false  # {feature.name}')
    yield "\n[features]  # of Part 5; they decide which conditional cases are required"
    yield "# No run needs these. While one is not declared true or false, the cases that depend on it run."
    yield from open_
    if settled:
        yield "# The device model told these, and each run reads them anew:"
        yield from settled


def station_template(run: Run, operator_url: str | None, *, password_from_environment: bool) -> str:
    assert isinstance(run, RunAsCsms)
    session, config = run.session, run.session.config
    assert config.station
    boot = session.station.boot
    identity = [boot.get("chargingStation", key) for key in ("vendorName", "model", "firmwareVersion")] if boot else []

    def reported(name: str) -> Any:
        variable = session.device.lookup(Key.named(name, session.connector))
        return variable and variable.value

    first, connectors = session.connectors[0], [[each.evse_id, each.connector_id] for each in session.connectors]
    priority = session.device.lookup(Key.named("OCPPCommCtrlr.NetworkConfigurationPriority", first))
    slots = [int(slot) for slot in (priority and priority.allowed) or () if slot.isdecimal() and len(slot) < 9]
    limits = [each for each in session.device if each.key.component.casefold() == "devicedatactrlr" and each.value]
    lines = [
        printable(f"# Written by `octt init` for {' '.join(map(str, filter(None, identity))) or config.identity}."),
        "format = 1\n\n[station]",
        f"id = {toml(config.identity)}",
        f"listen = {toml(str(session.listener.endpoints['first'].address))}",
        "# The network profile cases need a second port that is open to it. Default: any free port.",
        f'# second_listen = "{config.station.listen.host}:9001"',
        *security_lines(config, password_from_environment),
        f"# connectors = {toml(connectors)}  # [EVSE, connector]; each run reads them anew",
        *(["# Its limits, which each run reads anew:"] if limits else []),
        *(printable(f"#   {each.key.name} = {each.value}", 120) for each in limits),
        *operator_lines("CS", operator_url),
        TIMEOUTS,
        f"\n[values]\nevse_id = {first.evse_id}\nconnector_id = {first.connector_id}",
        f"authorization = {toml(config.values.authorization)}"
        if "authorization" in config.values.model_fields_set
        else f'{QUESTION} is a transaction started with a token at the station ("local"), or by the CSMS ("remote")?\n'
        '# authorization = "local"',
        f"configuration_slots = {slots}"
        if slots
        else "# configuration_slots = [1, 2]  # its network profile slots, which it does not report",
    ]
    if measurands := reported("SampledDataCtrlr.TxUpdatedMeasurands"):
        lines.append(f"tx_updated_measurands = {toml([each.strip() for each in measurands.split(',')])}")
    lines += token_lines(config.values, "which card will you present to it? Put in its id.")
    return "\n".join([*lines, *_features(session.catalogue, "CS", run), ""])


def csms_template(
    config: Config, catalogue: Catalogue, operator_url: str | None, *, password_from_environment: bool
) -> str:
    assert config.csms
    lines = [
        "# Written by `octt init`.",
        "format = 1\n\n[csms]",
        f"url = {toml(config.csms.url)}  # the station's id is appended",
        "# Register this station there first, with its password.",
        f"station_id = {toml(config.identity)}",
        *security_lines(config, password_from_environment),
        *_OTHER_STATIONS,
        *operator_lines("CSMS", operator_url),
        TIMEOUTS,
        "\n[values]\nevse_id = 1\nconnector_id = 1",
        *token_lines(config.values, "which token does the CSMS accept?"),
    ]
    return "\n".join([*lines, *_features(catalogue, "CSMS", None), ""])
