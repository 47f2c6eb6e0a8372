"""Loads what a run needs later, while it waits for the other side anyway."""

import importlib
import threading

from octt.campaign.embedded import Simulation
from octt.config.loading import ConfigFile
from octt.report.html import compile_templates

_FIRST_EXCHANGE = 0.05  # seconds in which the connection has the interpreter to itself


def warm_up(target: ConfigFile | Simulation) -> None:
    """Importing aiohttp at the first manual action would also stall the connection in the middle of a case."""

    def load() -> None:
        if isinstance(target, ConfigFile) and target.config.operator.kind == "http":
            importlib.import_module("aiohttp")
        compile_templates()

    threading.Timer(_FIRST_EXCHANGE, load).start()
