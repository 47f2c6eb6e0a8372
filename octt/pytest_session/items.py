"""A step script as a pytest item."""

from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest


class CaseItem(pytest.Item):
    def __init__(self, *, execute: Callable[["CaseItem"], None], **arguments: Any) -> None:
        super().__init__(**arguments)
        self._execute = execute

    def runtest(self) -> None:
        self._execute(self)

    def reportinfo(self) -> tuple[Path, int, str]:
        return self.path, 0, self.name


class ScriptCollector(pytest.Collector):
    """It goes by the file's name alone: a script is read only when its case is selected.

    It is no `pytest.File`, which --lf skips unless its node id is a path below the root folder.
    """

    def __init__(self, *, execute: Callable[[CaseItem], None], **arguments: Any) -> None:
        super().__init__(**arguments)
        self._execute = execute

    def collect(self) -> Iterator[CaseItem]:
        yield CaseItem.from_parent(self, name=self.path.stem, execute=self._execute)
