"""What the routes take."""

import json
from pathlib import Path
from typing import Self

from pydantic import StrictBool, ValidationError, model_validator

from octt.campaign.driver import Options
from octt.console.history import folder_of
from octt.operator.person import Answer
from octt.protocol.editions import Ocpp
from octt.protocol.shapes import path_text
from octt.record.results import FeatureProfile, Profile
from octt.support.errors import UsageError
from octt.support.validation import Model, ModelT, explain


class Choice(Model):
    """Which system is meant."""

    bench: str | None = None
    ocpp: Ocpp | None = None
    simulator: str | None = None


class RunBody(Choice):
    """The options of `octt run`, without those that name a file."""

    cases: tuple[str, ...] = ()
    profiles: tuple[Profile | FeatureProfile, ...] = ()
    report: str | None = None
    resume: bool = False
    rerun: bool = False
    allow_mixed: bool = False
    no_prerequisites: bool = False
    allow_irreversible: bool = False
    lenient: bool = False
    unattended: bool = False
    exit_first: bool = False
    fast: bool = False
    faults: tuple[str, ...] = ()
    by_hand: bool = False

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if (self.report is not None) != (self.resume or self.rerun):
            raise ValueError("report names the earlier run for resume or rerun; give both or neither.")
        if self.by_hand and self.fast:
            raise ValueError("by_hand and fast exclude each other: virtual time does not wait for a person.")
        return self

    def options(self, config: Path | None) -> Options:
        folder = None if self.report is None else folder_of(self.report)
        return Options(config=config, report_dir=folder, **self.model_dump(exclude={"report", "by_hand"}))


class StopBody(Model):
    at_once: bool = False


class AnswerBody(Model):
    prompt: str
    answer: Answer


class FeaturesBody(Model):
    bench: str | None = None
    features: dict[str, StrictBool | None]


def parsed(model: type[ModelT], body: bytes | dict[str, str]) -> ModelT:
    try:
        return model.model_validate(body if isinstance(body, dict) else json.loads(body or b"{}"))
    except ValidationError as invalid:
        first = invalid.errors()[0]
        raise UsageError(f"{path_text(first['loc']) or 'the request'}: {explain(first, model)}") from None
    except (ValueError, RecursionError) as error:
        raise UsageError(f"the body is not valid JSON: {error}") from None
