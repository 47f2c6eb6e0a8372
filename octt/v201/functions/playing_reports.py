"""For cases against a CSMS: the list, monitors and display messages of the station that the harness plays."""

from typing import Any, TypeVar

from octt.common.functions.registry import function
from octt.engine.messages import Message
from octt.script.expressions import ExpressionError
from octt.v201.as_station.block import Block
from octt.v201.as_station.blocks.display import Display
from octt.v201.as_station.blocks.local_list import LocalList
from octt.v201.as_station.blocks.monitoring import Monitoring
from octt.v201.as_station.session import SessionAsStation
from octt.v201.run import Here201

BlockT = TypeVar("BlockT", bound=Block)


def block_of(here: Here201, kind: type[BlockT]) -> BlockT:
    if not isinstance(session := here.run.session, SessionAsStation):
        raise ExpressionError("it is for cases against a CSMS")
    return session.answers.block(kind)


@function()
def played_list_version(here: Here201) -> int:
    """The version of the played station's local authorization list."""
    return block_of(here, LocalList).version


@function()
def monitoring_report_parts(here: Here201, request: Message) -> list[dict[str, Any]]:
    """The NotifyMonitoringReport payloads with which the played station answers a GetMonitoringReportRequest."""
    return block_of(here, Monitoring).report(request.payload)


@function()
def display_report_parts(here: Here201, request: Message) -> list[dict[str, Any]]:
    """The NotifyDisplayMessages payloads with which the played station answers a GetDisplayMessagesRequest."""
    return block_of(here, Display).report(request.payload)
