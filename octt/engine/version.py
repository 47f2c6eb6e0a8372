"""An OCPP version, as campaigns and commands use it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from pathlib import Path

from octt.config.model import System
from octt.engine.general_rules import GeneralRules
from octt.engine.run import Run
from octt.engine.session import Equipment, Session
from octt.protocol.message_set import MessageSet
from octt.protocol.schemas import Schemas, load_schemas
from octt.script.catalogue import CaseFile
from octt.script.features import Feature
from octt.script.vocabulary import Vocabulary


@dataclass(frozen=True, eq=False)
class Version:
    messages: MessageSet
    features: Mapping[System, Mapping[str, Feature]]
    general_rules: type[GeneralRules]
    vocabulary: Callable[[Schemas], Vocabulary]
    sessions: Mapping[System, Callable[[Equipment], Session]]
    new_run: Callable[[Session, CaseFile], Run]
    status_checks: tuple[str, ...]  # the fields that `expect_status` judges
    station_template: Callable[..., str]  # what `octt init` writes, from a run that has met the station
    csms_template: Callable[..., str]

    def schemas(self, folder: Path | None = None) -> Schemas:
        return load_schemas(self.messages, folder)
