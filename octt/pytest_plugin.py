"""The pytest plug-in. It imports nothing more until a run has cases in it, so other projects do not pay for it."""

from collections.abc import Generator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

from octt.pytest_session.asking import CONFIGURATION, Asking, case_of, case_of_node, exact_ids
from octt.pytest_session.importing import import_without_rewriting
from octt.support.garbage import starting_up

if TYPE_CHECKING:
    from octt.pytest_session.session import OcttSession

_ASKING = pytest.StashKey[Asking]()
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


def _asking(config: pytest.Config) -> Asking:
    if _ASKING not in config.stash:
        config.stash[_ASKING] = Asking(config)
    return config.stash[_ASKING]


def _session(config: pytest.Config) -> "OcttSession":
    session: OcttSession | None = config.pluginmanager.get_plugin(_SESSION)
    if session is None:
        import_without_rewriting()
        with starting_up():
            from octt.pytest_session import session as module

        session = module.OcttSession(config, _asking(config))
        config.pluginmanager.register(session, _SESSION)
    return session


class _Controller:
    """Under xdist the controller collects nothing, and learns of cases from its workers."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config

    def pytest_xdist_node_collection_finished(self, ids: list[str]) -> None:
        if names := [name for node_id in ids if (name := case_of_node(node_id))]:
            _session(self._config).expect(names)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if parcel := getattr(report, "octt_parcel", None):
            _session(self._config).receive(parcel)

    def pytest_handlecrashitem(self, crashitem: str) -> None:
        if name := case_of_node(crashitem):
            _session(self._config).lose(name)

    def pytest_configure_node(self, node: Any) -> None:
        if _has_configuration(self._config) or self._config.option.octt_known_failures:
            node.workerinput["octt"] = _session(self._config).briefing(node.gateway.id)

    def pytest_testnodedown(self, node: Any) -> None:
        if "octt" in node.workerinput:
            _session(self._config).seats.leave(node.gateway.id)


def pytest_sessionstart(session: pytest.Session) -> None:
    config = session.config
    is_asked = _asking(config).for_cases
    if config.pluginmanager.has_plugin("dsession"):
        config.pluginmanager.register(_Controller(config))
        if is_asked and getattr(config.option, "maxschedchunk", 0) is None:
            config.option.maxschedchunk = 1  # a case takes seconds or minutes, so a batch would leave benches idle
    if is_asked:
        _session(config).offer_cases()


def pytest_collect_file(file_path: Path, parent: pytest.Collector) -> pytest.Collector | None:
    is_case = case_of(file_path) and _asking(parent.config).takes(file_path)
    return _session(parent.config).collect(file_path, parent) if is_case else None


@pytest.hookimpl(wrapper=True)
def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> Generator[None, None, None]:
    if not config.pluginmanager.has_plugin(_SESSION):
        return (yield)
    if _asking(config).may_select_by_marker:  # or else only the selected scripts need to be read
        _session(config).mark(items)
    keyword = config.option.keyword
    config.option.keyword = exact_ids(keyword or "")
    try:
        yield
    finally:
        config.option.keyword = keyword
    return _session(config).select(items)


def _has_configuration(config: pytest.Config) -> bool:
    return bool(config.option.octt_config) or CONFIGURATION.exists()


@pytest.hookimpl(optionalhook=True)
def pytest_xdist_auto_num_workers(config: pytest.Config) -> int | None:
    return _session(config).bench_count() if _has_configuration(config) and _asking(config).for_cases else None
