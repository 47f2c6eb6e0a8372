"""The pytest plug-in. It imports nothing more until a step script is collected, so other projects do not pay for it."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from octt.pytest_session.session import OcttSession

_SCRIPT = re.compile(r"TC_[A-Z][A-Z0-9]*_[A-Z0-9_]+?_(CSMS|CS)\.ya?ml")
_SESSION = "octt-session"


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("octt", "OCPP conformance cases")
    group.addoption(
        "--octt-config", type=Path, metavar="FILE", help="Default: octt.toml, or else the embedded simulator."
    )
    group.addoption("--octt-report-dir", type=Path, metavar="DIR", help="Default: a new dated folder under reports/.")
    group.addoption("--octt-cases", action="store_true", help="Also collect the cases that the package ships.")
    group.addoption("--octt-no-prerequisites", action="store_true", help="Do not run the cases that a case depends on.")
    group.addoption("--octt-fast", action="store_true", help="Embedded simulator only: run on virtual time.")
    group.addoption("--octt-simulator", metavar="NAME", help="The embedded simulator's personality.")
    group.addoption("--octt-fault", action="append", default=[], metavar="NAME", help="Plant a bug in it.")


def _session(config: pytest.Config) -> "OcttSession":
    from octt.pytest_session.session import OcttSession

    session: OcttSession | None = config.pluginmanager.get_plugin(_SESSION)
    if session is None:
        session = OcttSession(config)
        config.pluginmanager.register(session, _SESSION)
    return session


def pytest_sessionstart(session: pytest.Session) -> None:
    option = session.config.option
    names_a_case = re.search(r"\bTC_[A-Z]\w*_CS(MS)?\b", option.keyword or "", re.IGNORECASE)
    if names_a_case or option.octt_config or option.octt_cases:
        _session(session.config).offer_shipped_cases()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _session(parent.config).collect(file_path, parent) if _SCRIPT.fullmatch(file_path.name) else None
