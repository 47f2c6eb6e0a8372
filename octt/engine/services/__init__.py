"""What some cases need beside the connection, such as a file server. Every module here is loaded."""

import importlib
import pkgutil
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from octt.engine.run import Run
    from octt.engine.scope import Scope, Spot
    from octt.engine.stage import Stage


class Service:
    """It lives as long as its stage, and costs nothing until a case needs it."""

    def __init__(self, stage: "Stage") -> None:
        self.stage = stage

    async def before_case(self, run: "Run", scope: "Scope") -> None:
        """The case applies, and the other side is connected."""

    async def after_case(self, run: "Run", spot: "Spot") -> None:
        """Part of a station's clean-up, while it is connected and accepted."""

    async def close(self) -> None:
        pass


@cache
def service_classes() -> list[type[Service]]:
    for module in pkgutil.iter_modules(__path__):
        importlib.import_module(f"{__name__}.{module.name}")
    return sorted(Service.__subclasses__(), key=lambda kind: kind.__name__)
