"""Leads pytest to scripts that lie outside the project, under node ids that can be typed again."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import pytest

from octt.pytest_session.asking import case_of_node
from octt.support.files import shipped


class _WayIntoEnvironment:
    """pytest does not look inside a virtual environment. This leads it to one folder there, and nowhere else."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        roots = (each for each in folder.parents if (each / "pyvenv.cfg").exists() or (each / "conda-meta").exists())
        self._environment = next(roots, folder)

    def pytest_ignore_collect(self, collection_path: Path) -> bool | None:
        if self._folder.is_relative_to(collection_path) or collection_path.is_relative_to(self._folder):
            return False
        return collection_path.is_relative_to(self._environment) or None


def node_id_of(path: Path, root: Path) -> str:
    """A shipped script has the same id wherever the package is installed."""
    if (resolved := path.resolve()).is_relative_to(ours := shipped("testcases")):
        return f"testcases/{resolved.relative_to(ours).as_posix()}"
    return path.relative_to(root).as_posix() if path.is_relative_to(root) else f"testcases/{path.name}"


def resolve_node_ids(config: pytest.Config, scripts: Mapping[str, Path]) -> None:
    """An argument that names a case's script, and is no file here, stands for that script."""
    for index, argument in enumerate(config.args):
        path, separator, rest = argument.partition("::")
        script = scripts.get(case_of_node(argument) or "")
        if script and not (config.invocation_params.dir / path).exists():
            config.args[index] = f"{script}{separator}{rest}"


def add_places(config: pytest.Config, places: Iterable[Path]) -> None:
    given = [(config.invocation_params.dir / argument.partition("::")[0]).resolve() for argument in config.args]
    for place in places:
        if not any(place.is_relative_to(path) for path in given):
            config.args.append(str(place))
        elif "site-packages" in place.parts:
            config.pluginmanager.register(_WayIntoEnvironment(place))
