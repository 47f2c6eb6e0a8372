"""Manual actions on a station. What must be undone is in the journal before the operator is asked."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from octt.common.as_csms.journal import Journal
from octt.engine.judge import Stop
from octt.engine.messages import Connector
from octt.engine.role import Ahead
from octt.engine.run import Run
from octt.engine.scope import Execution
from octt.engine.steps.acting import perform
from octt.operator.actions import STATION_ACTIONS, station_action
from octt.operator.person import NobodyThere

_UNDO_ORDER = ("free_lock", "clear_station_fault", "clear_fault", "unplug", "drive_out")


async def act(
    run: Run, journal: Journal, execution: Execution, name: str, arguments: dict[str, Any], ahead: Iterable[Ahead] = ()
) -> None:
    to_undo, doubtful = journal.changes.undo_actions, journal.changes.doubtful_undos
    connector = Connector(arguments["evse_id"], arguments["connector_id"])
    owed_before = dict(to_undo)
    if undo := STATION_ACTIONS[name].undone_by:
        to_undo[undo, connector] = False
        journal.update()
    try:
        await perform(run, execution, station_action(name, arguments), ahead)
    except Stop as stop:
        if undo and (undo, connector) not in owed_before:
            if isinstance(stop.__cause__, NobodyThere):
                del to_undo[undo, connector]
            else:
                doubtful.add((undo, connector))
        # A bench that can do neither an action nor its undoing is not asked again after every later case.
        if (name, connector) in doubtful and not run.session.is_stopping:
            doubtful.remove((name, connector))
            del to_undo[name, connector]
        raise
    finally:
        if run.session.is_stopping and (name, connector) in to_undo:  # a try that was cut short does not count
            to_undo[name, connector] = False
    to_undo.pop((name, connector), None)
    doubtful -= {(name, connector), (undo, connector)}


async def undo_manual_actions(run: Run, journal: Journal, execution: Execution, *, only: str | None = None) -> None:
    to_undo, order = journal.changes.undo_actions, {name: index for index, name in enumerate(_UNDO_ORDER)}
    for name, connector in sorted(to_undo, key=lambda each: order.get(each[0], len(order))):
        if only in (None, name):
            to_undo[name, connector] = True
            with suppress(Stop):
                await act(run, journal, execution, name, connector.fields)
