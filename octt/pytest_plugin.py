"""The pytest plug-in. It imports nothing more until a run has cases in it, so other projects do not pay for it."""

import re
from collections.abc import Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

from octt.support.garbage import starting_up

if TYPE_CHECKING:
    from octt.pytest_session.session import OcttSession

_CASE_ID = r"TC_(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+?|[0-9]{3}(?:_[A-Z0-9]+)??)_CS(?:MS)?"
_SCRIPT = re.compile(rf"{_CASE_ID}\.ya?ml")
_IN_KEYWORD = re.compile(rf"(?<![\w.]){_CASE_ID}(?![\w.])", re.IGNORECASE)
_SESSION = "octt-session"
# Importing these would slow every pytest run.
_VERSIONS = ("2.0.1", "1.6")
_PROFILES = ("core", "advanced-security", "smart-charging", "iso-15118")
_FEATURE_PROFILES = ("firmware-management", "local-auth-list", "reservation", "remote-trigger", "security")


def pytest_addoption(parser: pytest.Parser) -> None:
    add = parser.getgroup("octt", "OCPP conformance cases").addoption
    # Plain strings: xdist sends the options to its workers.
    add("--octt-config", metavar="FILE", help="Default: octt.toml, or else the embedded simulator.")
    add("--octt-report-dir", metavar="DIR", help="Default: a new dated folder under reports/.")
    add("--octt-cases", action="store_true", help="Also collect the cases that the package ships.")
    add(
        "--octt-profile",
        action="append",
        default=[],
        choices=_PROFILES + _FEATURE_PROFILES,
        help="Select by Part 5, or by a feature profile of OCPP 1.6.",
    )
    add(
        "--octt-ocpp",
        choices=_VERSIONS,
        help="The OCPP version. Default: that of the configuration or of the ids in -k, or else 2.0.1.",
    )
    add("--octt-bench", metavar="NAME", help="Without xdist: which of the configuration's benches.")
    add("--octt-known-failures", metavar="FILE", help="Cases whose failure does not turn the run red.")
    add("--octt-no-prerequisites", action="store_true", help="Do not run the cases that a case depends on.")
    add("--octt-allow-irreversible", action="store_true", help="Also run cases whose effect cannot be undone.")
    add(
        "--octt-lenient", action="store_true", help="A finding that rests on the specification alone is only a warning."
    )
    add("--octt-unattended", action="store_true", help="Only the cases that need no manual action or question.")
    add("--octt-fast", action="store_true", help="Embedded simulator only: run on virtual time.")
    add("--octt-simulator", metavar="NAME", help="The embedded simulator's personality.")
    add("--octt-fault", action="append", default=[], metavar="NAME", help="Plant a bug in it.")


def _session(config: pytest.Config) -> "OcttSession":
    session: OcttSession | None = config.pluginmanager.get_plugin(_SESSION)
    if session is None:
        with starting_up():
            from octt.pytest_session import session as module

        session = module.OcttSession(config, _IN_KEYWORD.findall(config.option.keyword or ""))
        config.pluginmanager.register(session, _SESSION)
    return session


def _asks_for_cases(config: pytest.Config) -> bool:
    option = config.option
    return bool(
        _IN_KEYWORD.search(option.keyword or "")
        or option.octt_config
        or option.octt_cases
        or option.octt_profile
        or option.octt_unattended
        or option.octt_ocpp
    )


class _Reports:
    """Under xdist the controller collects nothing, and learns of cases from its workers' reports."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if parcel := getattr(report, "octt_parcel", None):
            _session(self._config).receive(parcel)


def pytest_sessionstart(session: pytest.Session) -> None:
    config = session.config
    if config.pluginmanager.has_plugin("dsession"):
        config.pluginmanager.register(_Reports(config))
        if _asks_for_cases(config) and getattr(config.option, "maxschedchunk", 0) is None:
            config.option.maxschedchunk = 1  # a case takes seconds or minutes, so a batch would leave benches idle
    if _asks_for_cases(config):
        _session(config).offer_shipped_cases()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    return _session(parent.config).collect(file_path, parent) if _SCRIPT.fullmatch(file_path.name) else None


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> Generator[None, None, None]:
    if not config.pluginmanager.has_plugin(_SESSION):
        return (yield)
    # -k matches substrings, and every station case's id is a substring of a CSMS case's.
    keyword = config.option.keyword
    config.option.keyword = _IN_KEYWORD.sub(lambda found: f"({found[0]} and not {found[0]}MS)", keyword or "")
    try:
        yield
    finally:
        config.option.keyword = keyword
    return _session(config).select(items)


def _has_configuration(config: pytest.Config) -> bool:
    return bool(config.option.octt_config) or Path("octt.toml").exists()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers(config: pytest.Config) -> int | None:
    return (
        _session(config).bench_count()
        if config.option.octt_config or (_asks_for_cases(config) and _has_configuration(config))
        else None
    )


@pytest.hookimpl(optionalhook=True)
def pytest_configure_node(node: Any) -> None:
    if _has_configuration(node.config) or node.config.option.octt_known_failures:
        node.workerinput["octt"] = _session(node.config).briefing()
