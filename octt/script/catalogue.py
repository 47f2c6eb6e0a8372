"""Finds scripts by their file names, and loads each on first use."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from fnmatch import fnmatchcase
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Generic, TypeVar, cast

from pydantic import ValidationError

from octt.config.model import System
from octt.protocol.editions import DEFAULT_OCPP, EDITIONS, Ocpp
from octt.record.results import FEATURE_PROFILES
from octt.script import located_yaml
from octt.script.header import Header, header_of, skim_header
from octt.script.model import CASE_ID, Case, Script, State
from octt.support.errors import UsageError, suggest
from octt.support.files import display, read_text, shipped
from octt.support.validation import explain

SUFFIXES = (".yaml", ".yml")
ScriptT = TypeVar("ScriptT", bound=Script, covariant=True)
_VARIABLE = re.compile(r"\b(?:vendor:\w+|[A-Z]\w+Ctrlr|ChargingStation|EVSE|Connector)\.[A-Z]\w+(?:\[\w+\])?")


@dataclass(frozen=True)
class Problem:
    path: Path
    line: int
    message: str

    def __str__(self) -> str:
        return f"{display(self.path)}:{self.line}: {self.message}"


class ScriptError(UsageError):
    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__("\n".join(map(str, problems)))
        self.problems = list(problems)


@dataclass(frozen=True, eq=False)
class ScriptFile(Generic[ScriptT]):
    path: Path
    name: str  # a case's id or a state's name
    system: System
    kind: type[ScriptT]
    ocpp: Ocpp = DEFAULT_OCPP

    @cached_property
    def text(self) -> str:
        return read_text(self.path)

    @cached_property
    def script(self) -> ScriptT:
        try:
            data = located_yaml.load(self.text)
        except located_yaml.YamlError as broken:
            raise ScriptError([Problem(self.path, broken.line, str(broken))]) from None
        try:
            return self.kind.model_validate(data)
        except ValidationError as invalid:
            errors = invalid.errors()
            # A misspelt key also leaves the right one missing; the misspelling is the cause.
            errors = [error for error in errors if error["type"] == "extra_forbidden"] or errors
            problems: dict[int, Problem] = {}
            for error in errors:
                key = next(
                    (part for part in reversed(error["loc"]) if re.fullmatch(r"[a-z][\w.\[\]*]*", str(part))), ""
                )
                line = located_yaml.line_at(data, error["loc"])
                key = error["loc"][-1] if error["type"] == "extra_forbidden" else key
                message = explain(error, self.kind)
                problems.setdefault(line, Problem(self.path, line, f"{key}: {message}" if key else message))
            raise ScriptError(list(problems.values())) from None

    @cached_property
    def header(self) -> Header:
        """Of a case."""
        return skim_header(self.text) if self.is_shipped else header_of(cast(Case, self.script))

    @property
    def block(self) -> str:
        """An id without a block's letter goes by its feature profile."""
        letter = self.name.split("_")[1]
        return FEATURE_PROFILES.get(self.header.feature_profile or "", "Other") if letter.isdigit() else letter

    @cached_property
    def variables(self) -> set[str]:
        """The device model variables that the script names."""
        return set(_VARIABLE.findall(self.text))

    @cached_property
    def shown_path(self) -> str:
        """A shipped script goes by its place in the catalogue, so that no report depends on where we are installed."""
        ours = shipped("testcases")
        return f"testcases/{self.path.relative_to(ours).as_posix()}" if self.is_shipped else display(self.path)

    @cached_property
    def is_shipped(self) -> bool:
        return self.path.is_relative_to(shipped("testcases"))

    def line_text(self, line: int) -> str:
        lines = self.text.split("\n")
        return lines[line - 1] if 0 < line <= len(lines) else ""


CaseFile = ScriptFile[Case]
StateFile = ScriptFile[State]


def ocpp_of_case(name: str) -> Ocpp | None:
    """The version that a full id belongs to. Those of OCPP 1.6 begin with three digits."""
    found = CASE_ID.fullmatch(name.strip().upper().replace("-", "_"))
    return None if found is None else "1.6" if found[1] else DEFAULT_OCPP


def script_file(path: Path) -> CaseFile | StateFile:
    """What a file is follows from its path: `TC_..._CS.yaml`, or a state in a `states` folder."""
    if found := CASE_ID.fullmatch(path.stem):
        return ScriptFile(
            path, path.stem, "CS" if found[2] == "CS" else "CSMS", Case, ocpp_of_case(path.stem) or DEFAULT_OCPP
        )
    if path.parent.parent.name == "states" and path.parent.name in ("cs", "csms"):
        above = path.parent.parent.parent.name
        ocpp: Ocpp = next((name for name, each in EDITIONS.items() if each.folder == above), DEFAULT_OCPP)
        return ScriptFile(path, path.stem, "CS" if path.parent.name == "cs" else "CSMS", State, ocpp)
    problem = "a case's file is named like TC_X_01_CS.yaml, and a state's lies in states/cs/ or states/csms/"
    raise ScriptError([Problem(path, 1, problem)])


def script_paths(place: Path) -> list[Path]:
    if not place.exists():
        raise UsageError(f"{display(place)}: no such file or folder")
    found = (path for path in place.rglob("*") if path.suffix.lower() in SUFFIXES) if place.is_dir() else [place]
    return sorted(path for path in found if not path.name.startswith("."))


def states_near(paths: Iterable[Path]) -> list[Path]:
    """The states in a `states` folder beside these scripts, or up to two folders above them."""
    folders = sorted({parent / "states" for path in paths for parent in list(path.parents)[:3]})
    places = (folder / kind for folder in folders for kind in ("cs", "csms"))
    return [path for place in places if place.is_dir() for path in script_paths(place)]


class Catalogue:
    def __init__(self, own_places: Iterable[Path] = (), ocpp: Ocpp = DEFAULT_OCPP) -> None:
        """The shipped scripts of one OCPP version, and those among a team's own files and folders."""
        self.ocpp = ocpp
        self.cases: dict[str, CaseFile] = {}
        self.states: dict[tuple[System, str], StateFile] = {}
        self._own_states: dict[tuple[System, str], StateFile] = {}  # that have the name of a shipped one
        for file in _shipped_files():
            self._add(file)
        for place in own_places:
            for path in script_paths(place.resolve()):
                self._add(script_file(path))
        self.cases = dict(sorted(self.cases.items(), key=lambda item: (item[1].system, item[0])))

    @classmethod
    def around(cls, files: Iterable[ScriptFile[Script]], ocpp: Ocpp = DEFAULT_OCPP) -> "Catalogue":
        """For lint: these files take the place of shipped ones, and the states that lie near them are known."""
        catalogue = cls(ocpp=ocpp)
        files = list(files)
        for file in (*map(script_file, states_near(file.path for file in files)), *files):
            if file.ocpp != ocpp:
                continue
            table = catalogue.cases if file.kind is Case else catalogue.states
            table[file.name if file.kind is Case else (file.system, file.name)] = file  # type: ignore[index, assignment]
        return catalogue

    def _add(self, file: CaseFile | StateFile) -> None:
        if file.ocpp != self.ocpp:
            return
        # A team may have used a name before we shipped it, so its own script is no mistake.
        key = file.system, file.name
        if file.kind is Case:
            if file.name in self.cases and self.cases[file.name].is_shipped and not file.is_shipped:
                del self.cases[file.name]
            known: ScriptFile[Script] = self.cases.setdefault(file.name, file)
        else:
            is_namesake = key in self.states and self.states[key].is_shipped and not file.is_shipped
            known = (self._own_states if is_namesake else self.states).setdefault(key, file)  # type: ignore[arg-type]
        if known.path != file.path:
            raise ScriptError([Problem(file.path, 1, f"{file.name} is already defined in {known.shown_path}")])

    def state_for(self, user: ScriptFile[Script], name: str) -> StateFile | None:
        """A team's own script gets the team's own state of that name, and a shipped script the shipped one."""
        key = user.system, name
        return self._own_states[key] if key in self._own_states and not user.is_shipped else self.states.get(key)

    def case(self, name: str) -> CaseFile:
        case_id = name.strip().upper().replace("-", "_")
        if case_id not in self.cases:
            if (ocpp := ocpp_of_case(case_id)) not in (None, self.ocpp):
                raise UsageError(f"{name} is an id of OCPP {ocpp}, and this is about OCPP {self.ocpp}.")
            padded = re.sub(r"_(\d)_", r"_0\1_", case_id)
            raise UsageError(f"there is no case {name}.{suggest(padded, self.cases)}")
        return self.cases[case_id]

    def matching(self, pattern: str) -> list[CaseFile]:
        """The cases that an id or a glob names."""
        if not any(wildcard in pattern for wildcard in "*?["):
            return [self.case(pattern)]
        found = [file for name, file in self.cases.items() if fnmatchcase(name, pattern.strip().upper())]
        if not found:
            raise UsageError(f"no case matches {pattern}. `octt list` shows them all.")
        return found

    def state_names(self, system: System) -> list[str]:
        return [name for of, name in self.states if of == system]

    def with_states(self, file: ScriptFile[Script]) -> list[ScriptFile[Script]]:
        """The script and every state that it can reach."""
        found = [file]
        for each in found:
            for name in each.script.used_states():
                state = self.state_for(each, name)
                if state and state not in found:
                    found.append(state)
        return found


@lru_cache(maxsize=1)
def _shipped_files() -> list[CaseFile | StateFile]:
    return [script_file(path) for path in script_paths(shipped("testcases"))]
