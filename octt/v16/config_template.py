"""The octt.toml that `octt init` writes for OCPP 1.6."""

from collections.abc import Iterator

from octt.common.config_template import TIMEOUTS, operator_lines, security_lines, token_lines, toml
from octt.config.model import Config, System
from octt.engine.run import Run
from octt.script.catalogue import Catalogue
from octt.support.text import printable
from octt.v16.profiles import FEATURES

_TOP = 'format = 1\nocpp = "1.6"\n'


def _features(system: System, run: Run | None) -> Iterator[str]:
    yield "\n[features]  # they decide which cases apply; while one is open, its cases run"
    for name, feature in FEATURES[system].items():
        truth = run.truth_of(run.scope("before"), f'feature("{name}")') if run else None
        if isinstance(truth, bool):
            yield f"# {name} = {toml(truth)}  # as the charge point shows it"
        else:
            yield f"# {name} = false  # {feature.name}"


def station_template(run: Run, operator_url: str | None, *, password_from_environment: bool) -> str:
    session, config = run.session, run.session.config
    identity = " ".join(
        str(each) for key in ("vendor", "model", "firmware_version") if (each := session.nameplate.get(key))
    )
    lines = [
        printable(f"# Written by `octt init` for {identity or config.identity}."),
        f"{_TOP}\n[station]\nid = {toml(config.identity)}",
        f"listen = {toml(str(session.listener.endpoints['first'].address))}",
        *security_lines(config, password_from_environment),
        *operator_lines("CS", operator_url),
        TIMEOUTS,
        f"\n[values]\nconnector_id = 1  # of {len(session.connectors)}",
        *token_lines(config.values, "which card will you present to it? Put in its id, of at most 20 characters."),
    ]
    return "\n".join([*lines, *_features("CS", run), ""])


def csms_template(
    config: Config, catalogue: Catalogue, operator_url: str | None, *, password_from_environment: bool
) -> str:
    assert config.csms
    lines = [
        "# Written by `octt init`.",
        f"{_TOP}\n[csms]\nurl = {toml(config.csms.url)}  # the charge point's id is appended",
        "# Register this charge point there first, with its password.",
        f"station_id = {toml(config.identity)}",
        *security_lines(config, password_from_environment),
        *operator_lines("CSMS", operator_url),
        TIMEOUTS,
        "\n[values]\nconnector_id = 1",
        *token_lines(config.values, "which idTag does the central system accept?"),
    ]
    return "\n".join([*lines, *_features("CSMS", None), ""])
