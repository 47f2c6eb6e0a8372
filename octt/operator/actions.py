"""The manual actions and questions that scripts can use, in words and as HTTP routes."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from octt.api import ManualAction, Question

REQUEST = "call"  # for a CSMS: make it send an OCPP request
_CONNECTOR = ("evse_id", "connector_id")
_AT = "EVSE {evse_id}, connector {connector_id}"


@dataclass(frozen=True)
class Kind:
    text: str
    route: str = ""
    args: tuple[str, ...] = _CONNECTOR
    fixed: Mapping[str, Any] = field(default_factory=dict)  # further query parameters
    undone_by: str | None = None  # what the clean-up asks for, unless the case has
    may_go_unanswered: bool = False  # of a question: where nobody can answer, the case goes on with a warning


def _of_ev(text: str, wish: str, undone_by: str | None = "ev_use_basic") -> Kind:
    return Kind(text, "iso15118", fixed={"ev": wish}, undone_by=undone_by)


STATION_ACTIONS = {
    "plug_in": Kind(f"Connect the EV to {_AT}.", "plugin", undone_by="unplug"),
    "plug_in_halfway": Kind(
        f"Push the plug halfway into {_AT}, so that it cannot lock.",
        "plugin",
        fixed={"halfway": True},
        undone_by="unplug",
    ),
    "unplug": Kind(f"Disconnect the EV from {_AT}.", "plugout"),
    "unplug_ev_side": Kind(f"At {_AT}, pull the cable out of the EV only.", "plugout", fixed={"side": "ev"}),
    "plug_in_ev_side": Kind(
        f"At {_AT}, put the cable back into the EV.", "plugin", fixed={"side": "ev"}, undone_by="unplug"
    ),
    "present_token": Kind(
        "Present the token {id} ({type}) at EVSE {evse_id}.", "authorize", ("id", "type", *_CONNECTOR)
    ),
    "select_all_transactions": Kind(
        "On the master pass screen, choose to stop all transactions.", "masterpass", (), {"all": True}
    ),
    "select_transaction": Kind(
        "On the master pass screen, choose to stop the transaction of EVSE {evse_id}.", "masterpass", ("evse_id",)
    ),
    "drive_in": Kind(
        "Drive the EV into the parking bay of EVSE {evse_id}.",
        "parkingbay",
        ("evse_id",),
        {"occupied": True},
        "drive_out",
    ),
    "drive_out": Kind(
        "Drive the EV out of the parking bay of EVSE {evse_id}.", "parkingbay", ("evse_id",), {"occupied": False}
    ),
    "reboot": Kind("Power-cycle the station.", "reboot", ()),
    "cut_power": Kind("Disconnect the station's mains supply.", "power", (), {"on": False}, "restore_power"),
    "restore_power": Kind("Connect the station's mains supply again.", "power", (), {"on": True}),
    "cause_station_fault": Kind(
        "Cause a fault of the whole station.", "state", (), {"connector_id": 0, "faulted": True}, "clear_station_fault"
    ),
    "clear_station_fault": Kind(
        "Clear the fault of the whole station.", "state", (), {"connector_id": 0, "faulted": False}
    ),
    "block_local_list": Kind(
        "Make the station unable to store a local list.", "locallist", (), {"failing": True}, "unblock_local_list"
    ),
    "unblock_local_list": Kind("Let the station store local lists again.", "locallist", (), {"failing": False}),
    "suspend_ev": Kind(f"Make the EV at {_AT} stop drawing power.", "end"),
    "ev_not_ready": Kind(
        f"Make the EV for {_AT} not ready to charge.", "state", fixed={"ready": False}, undone_by="ev_ready"
    ),
    "ev_ready": Kind(f"Make the EV for {_AT} ready to charge.", "state", fixed={"ready": True}),
    "ev_use_external": _of_ev(f"Set the EV for {_AT} to ISO 15118 with external authorization.", "external"),
    "ev_use_contract": _of_ev(f"Set the EV for {_AT} to ISO 15118 with its contract (Plug and Charge).", "contract"),
    "ev_install_contract": _of_ev(f"Set the EV for {_AT} to ask for a contract once it is connected.", "install"),
    "ev_update_contract": _of_ev(f"Set the EV for {_AT} to update its contract once it is connected.", "update"),
    "ev_use_basic": _of_ev(f"Set the EV for {_AT} back to charging without ISO 15118 authorization.", "basic", None),
    "ev_renegotiate": _of_ev(f"Make the EV at {_AT} renegotiate its charging schedule.", "renegotiate", None),
    "ev_stop_session": _of_ev(f"Make the EV at {_AT} end its ISO 15118 session.", "stop", None),
    "cause_fault": Kind(f"Cause a fault at {_AT}.", "state", fixed={"faulted": True}, undone_by="clear_fault"),
    "clear_fault": Kind(f"Clear the fault at {_AT}.", "state", fixed={"faulted": False}),
    "jam_lock": Kind(f"Jam the lock of {_AT}.", "state", fixed={"unlock_failed": True}, undone_by="free_lock"),
    "free_lock": Kind(f"Free the lock of {_AT}.", "state", fixed={"unlock_failed": False}),
    "set_external_limit": Kind(
        "Have an external system, such as an energy manager, limit the station to {limit} {unit}.",
        "externallimit",
        ("limit", "unit"),
        undone_by="lift_external_limit",
    ),
    "lift_external_limit": Kind("Have the external system lift its limit.", "externallimit", ()),
    "store_customer": Kind(
        "Store data about the customer {customer_identifier} in the station.", "customer", ("customer_identifier",)
    ),
    "raise_value": Kind("Make {variable} rise above {above}.", "variable", ("variable", "above")),
    "lower_value": Kind("Make {variable} drop below {below}.", "variable", ("variable", "below")),
    "change_value": Kind("Make {variable} change its value.", "variable", ("variable",)),
    "cause_notification": Kind(
        "Make the station send a hard-wired notification, for example by opening its housing.", "notification", ()
    ),
}

QUESTIONS = {
    "connector_locked": Kind(f"Is the cable locked in {_AT}?"),
    "energy_flowing": Kind(f"Is energy flowing to the EV at {_AT}?"),
    "message_shown": Kind(
        'Does the screen show exactly "{content}", alone or in turn with other messages?',
        args=("content",),
        may_go_unanswered=True,
    ),
    "cost_shown": Kind("Does the screen show a cost of {cost}?", args=("cost",), may_go_unanswered=True),
    "csms_shows_variable": Kind(
        "Does the CSMS show {variable} of {station_id} as {value}?", args=("station_id", "variable", "value")
    ),
    "csms_shows_monitors": Kind("Does the CSMS show the monitors {ids} of {station_id}?", args=("station_id", "ids")),
    "csms_shows_report": Kind(
        "Does the CSMS show the report of {station_id}, with its {entries} variables?", args=("station_id", "entries")
    ),
}


def station_action(name: str, available: Mapping[str, Any]) -> ManualAction:
    kind = STATION_ACTIONS[name]
    args = {key: available[key] for key in kind.args}
    return ManualAction(name, args, kind.text.format(**args))


def question(name: str, available: Mapping[str, Any]) -> Question:
    kind = QUESTIONS[name]
    args = {key: available[key] for key in kind.args}
    return Question(name, args, kind.text.format(**args))


def csms_request(station_id: str, action: str, payload: Mapping[str, Any]) -> ManualAction:
    text = f"Make the CSMS send {action}Request to {station_id}"
    text += f", with {json.dumps(payload, ensure_ascii=False)}" if payload else "."
    return ManualAction(REQUEST, {"station_id": station_id, "action": action, "payload": payload}, text)


def query_of(args: Mapping[str, Any]) -> dict[str, str]:
    return {key: value if isinstance(value, str) else json.dumps(value) for key, value in args.items()}


def route_of(action: ManualAction) -> tuple[str, dict[str, str]]:
    """The route and query of an action on a station."""
    kind = STATION_ACTIONS[action.name]
    return kind.route, query_of({**action.args, **kind.fixed})
