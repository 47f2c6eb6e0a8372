"""Whether a call of pytest asks for cases, and for which. Every pytest run imports this, so it imports little."""

import re
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path

import pytest

from octt.support.errors import UsageError
from octt.support.files import read_text, shipped

CASE_ID = re.compile(r"TC_(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+?|[0-9]{3}(?:_[A-Z0-9]+)??)_CS(?:MS)?")
CONFIGURATION = Path("octt.toml")
_ASKING_OPTIONS = ("config", "cases", "profile", "ocpp", "unattended")
_TOKEN = re.compile(r"[()]|[^\s()]+")  # of a -k expression
_SCRIPT_KEY = re.compile(r"""^["']?(main|purpose)["']?\s*:""", re.MULTILINE)


def case_of(path: Path) -> str | None:
    """The case whose script a file of this name would be."""
    return path.stem if path.suffix.lower() in (".yaml", ".yml") and CASE_ID.fullmatch(path.stem) else None


def case_of_node(node_id: str) -> str | None:
    return case_of(Path(node_id.partition("::")[0]))


def exact_ids(keyword: str) -> str:
    """-k matches substrings, and every station case's id is a substring of a CSMS case's."""
    return _TOKEN.sub(
        lambda term: f"({term[0]} and not {term[0]}MS)" if CASE_ID.fullmatch(term[0].upper()) else term[0], keyword
    )


def _terms(keyword: str) -> Iterator[tuple[str, bool]]:
    """Each word of a -k expression, and whether it is negated."""
    groups, is_negated = [False], False
    for token in _TOKEN.findall(keyword):
        if token == "not":
            is_negated = not is_negated
            continue
        if token == "(":
            groups.append(groups[-1] != is_negated)
        elif token == ")":
            groups = groups[:-1] or groups
        elif token not in ("and", "or"):
            yield token, groups[-1] != is_negated
        is_negated = False


def _cases_in(folder: Path) -> list[str]:
    return [name for path in folder.rglob("TC_*") if (name := case_of(path))]


@cache
def _shipped_cases() -> dict[str, None]:
    return dict.fromkeys(_cases_in(shipped("testcases")))


def _configured_cases() -> list[str]:
    from octt.config.loading import parse_toml

    try:
        folders = parse_toml(CONFIGURATION, read_text(CONFIGURATION)).get("scripts", [])
        return [name for folder in folders for name in _cases_in(Path(folder))]
    except (UsageError, TypeError):
        return []


def _reads_like_a_script(path: Path) -> bool:
    try:
        return bool(_SCRIPT_KEY.search(read_text(path)))
    except UsageError:
        return True  # loading it says what is wrong


class Asking:
    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        option, terms = config.option, list(_terms(config.option.keyword or ""))
        wanted = [term.upper() for term, is_negated in terms if not is_negated and term.upper().startswith("TC_")]
        self.ids = [term for term in wanted if CASE_ID.fullmatch(term)]
        self._prefixes = tuple(term for term in wanted if term not in self.ids)
        self._is_only_ids = bool(self.ids) and len(self.ids) == len(terms)
        self.nodes = [name for argument in config.args if (name := case_of_node(argument))]
        self.has_paths = config.args_source == pytest.Config.ArgsSource.ARGS
        self._by_option = any(getattr(option, f"octt_{name}") for name in _ASKING_OPTIONS)
        # -k also matches the names of markers.
        self.may_select_by_marker = bool(option.markexpr) or any(term[:3].upper() != "TC_" for term, _ in terms)

    @cached_property
    def by_prefix(self) -> list[str]:
        if not self._prefixes:
            return []
        known = [name for name in _shipped_cases() if name.startswith(self._prefixes)]
        if known or not CONFIGURATION.exists():
            return known
        return [name for name in _configured_cases() if name.startswith(self._prefixes)]

    @cached_property
    def last_failed(self) -> list[str]:
        if self.has_paths or not self._config.getoption("lf", False):
            return []
        # xdist counts its workers before pytest has opened its cache.
        store = getattr(self._config, "cache", None) or pytest.Cache.for_config(self._config, _ispytest=True)
        return [name for node_id in store.get("cache/lastfailed", {}) if (name := case_of_node(node_id))]

    @property
    def for_catalogue(self) -> bool:
        """Whether the shipped and the configured scripts are collected beside pytest's own paths."""
        by_keyword = not self.has_paths and (self.ids or self.by_prefix)
        return bool(self._config.option.octt_cases or by_keyword or (self._by_option and not self.has_paths))

    @property
    def for_cases(self) -> bool:
        return bool(self._by_option or self.nodes or self.last_failed or self.for_catalogue)

    @property
    def telling_ids(self) -> list[str]:
        """Those from which the OCPP version follows. A prefix that fits both versions tells nothing."""
        is_of_one_version = len({name[3].isdigit() for name in self.by_prefix}) == 1
        named = [*self.ids, *self.nodes, *self.by_prefix[:is_of_one_version]]
        return named or self.last_failed[-1:]

    @cached_property
    def _given(self) -> list[Path]:
        if self._config.args_source == pytest.Config.ArgsSource.INVOCATION_DIR:
            return []
        here = self._config.invocation_params.dir
        return [(here / argument.partition("::")[0]).resolve() for argument in self._config.args]

    def takes(self, path: Path) -> bool:
        """Whether a file that pytest has come upon is to run as a case. A project's data may be named after one."""
        if (name := case_of(path)) is None:
            return False
        if self._is_only_ids and name in _shipped_cases() and not any(each in name for each in self.ids):
            return False  # -k would deselect it
        path = path.resolve()
        is_in_given = any(path.is_relative_to(each) for each in self._given)
        if path.is_relative_to(shipped("testcases")):
            return is_in_given or self.for_cases
        if path in self._given:
            return True
        is_asked = self._by_option or name in (*self.ids, *self.last_failed) or name.startswith(self._prefixes)
        is_given = path.parent in self._given if name in _shipped_cases() else is_in_given
        return (is_asked or is_given) and _reads_like_a_script(path)
