"""An event's trigger, charging state and stop reason tell what has happened (Part 2, E01.FR.15 and E06.FR.08)."""

from collections.abc import Callable

from octt.engine.general_rules import Rule
from octt.v201.rules.model.causes import Causes
from octt.v201.rules.model.transactions import WITH_EV, Event, EventJudge, Transactions

Need = tuple[str, Callable[[Causes], bool]]  # what is wrong, unless this holds

# The frames alone show these.
_ORDERED: dict[str, Need] = {
    "RemoteStop": ("no remote stop of it was accepted", lambda c: c.stopped_remotely),
    "UnlockCommand": ("no unlock was asked for", lambda c: c.ordered("UnlockConnector")),
}
_TRIGGERS: dict[str, Need] = {
    "CablePluggedIn": ("no EV was connected", lambda c: c.connected),
    "EVDetected": ("no EV has come", lambda c: c.arrived),
    "EVDeparted": ("no EV has left", lambda c: c.did("drive_out") or c.disconnected),
    # A digital link to the EV ends with its session.
    "EVCommunicationLost": ("the EV was not disconnected", lambda c: c.deauthorized or c.interrupted),
    "EVConnectTimeout": ("the EV is connected", lambda c: c.is_deserted or c.interrupted),
    "StopAuthorized": (
        "no token that may stop it was presented",
        lambda c: c.stopped_locally or c.suspended or c.disconnected,
    ),
    "Deauthorized": ("the CSMS has not refused its token", lambda c: c.refused or c.is_deserted),
    "ResetCommand": ("no reset was accepted", lambda c: c.interrupted),
}
_STOP_REASONS: dict[str, Need] = {
    "Remote": ("no remote stop of it was accepted", lambda c: c.stopped_remotely or c.interrupted),
    "Local": (
        "no driver has stopped it",
        lambda c: c.stopped_locally or c.disconnected or c.suspended or c.did("drive_out"),
    ),
    "MasterPass": ("no master pass was presented", lambda c: bool(c.stop_tokens)),
    "DeAuthorized": ("the CSMS has not refused its token", lambda c: c.refused or c.is_deserted),
    "EVDisconnected": ("the EV was not disconnected", lambda c: c.is_deserted or c.suspended),
    "ImmediateReset": ("no reset was accepted", lambda c: c.interrupted),
    "Timeout": ("the EV is connected", lambda c: c.is_deserted or c.interrupted),
}


class TransactionReasons(EventJudge):
    rules = {
        "trigger-reason": Rule(
            "Part 2, E01.FR.15",
            "What an event names as its trigger has happened.",
            requirements=("E01.FR.15", "E02.FR.15", "E06.FR.15", "F01.FR.17", "F03.FR.09", "C09.FR.11"),
            proved_by="any-token-stops",
        ),
        "ev-presence": Rule(
            "Part 2, E01.FR.18",
            "The charging state is Idle only without an EV, and any other only with one.",
            requirements=("E01.FR.18", "E02.FR.13"),
            proved_by="connected-without-ev",
        ),
        "stopped-reason": Rule(
            "Part 2, E06.FR.08",
            "What a transaction names as the reason for its end has happened. Only a driver's stop may go unnamed.",
            requirements=("E06.FR.08", "E07.FR.04", "F03.FR.03"),
            proved_by="every-stop-is-local",
        ),
    }

    def judge(self, event: Event) -> None:
        causes = Causes(self, event.transaction, event.before)
        self._require(event, causes, "trigger-reason", "triggerReason", _ORDERED)
        if not self.part(Transactions).is_explained(event.transaction):
            return
        self._require(event, causes, "trigger-reason", "triggerReason", _TRIGGERS)
        if event.kind == "Ended":
            self._require(event, causes, "stopped-reason", "transactionInfo.stoppedReason", _STOP_REASONS)
        path = "transactionInfo.chargingState"
        if event.enters(*WITH_EV) and not causes.connected:
            self.fault(event, "ev-presence", "no EV was connected", path, "Idle")
        elif event.state == "Idle" and not causes.is_deserted and not causes.interrupted:
            # Once the session is over, some hardware cannot tell whether the EV is still there.
            self.fault(event, "ev-presence", "the EV was not disconnected", path, "not Idle", warn=causes.deauthorized)

    def _require(self, event: Event, causes: Causes, rule: str, path: str, needs: dict[str, Need]) -> None:
        reason = event.get(*path.split(".")) or "Local"
        if reason in needs and not needs[reason][1](causes):
            self.fault(event, rule, f"it says {reason}, and {needs[reason][0]}", path, "what has happened")
