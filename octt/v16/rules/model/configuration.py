"""The configuration keys, as far as the conversation has shown them (5.3 and 5.8)."""

from dataclasses import dataclass
from typing import Any

from octt.common.model import ConversationModel, Part, Response
from octt.engine.general_rules import Rule
from octt.record.redaction import names_a_secret
from octt.v16.keys import same_value, typed

_MAX_KEYS = 2000


@dataclass
class Key:
    name: str
    value: str | None
    is_read_only: bool | None
    was_set: bool = False  # the value is one that it has accepted, and not yet shown


class Configuration(Part):
    rules = {
        "configuration-answer": Rule(
            "OCPP 1.6, 5.8",
            "Each key that is asked for comes back, as known or as unknown.",
            proved_by="leaves-out-asked-key",
        ),
        "configuration-kept": Rule(
            "OCPP 1.6, 5.3", "A key reads back as it was accepted.", proved_by="forgets-accepted-value"
        ),
        "configuration-status": Rule(
            "OCPP 1.6, 5.3",
            "A read-only key is not changed, and a key that it lists is not called NotSupported.",
            proved_by="disowns-listed-key",
        ),
    }

    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.keys: dict[str, Key] = {}  # by folded name
        self.absent: set[str] = set()

    def key(self, name: str) -> Key | None:
        return self.keys.get(name.casefold())

    def value(self, name: str) -> Any:
        """Typed; None where it is not known."""
        key = self.key(name)
        return typed(name, key.value) if key else None

    def number(self, name: str) -> int | None:
        value = self.value(name)
        return value if type(value) is int else None

    def on_GetConfigurationResponse(self, response: Response) -> None:
        listed, unknown = (response.payload.get(name, []) for name in ("configurationKey", "unknownKey"))
        asked = response.request.payload.get("key", [])
        answered = {*(each["key"] for each in listed), *unknown}
        missing = [name for name in asked if name not in answered and not names_a_secret(name)]
        if missing and len(asked) <= (self.number("GetConfigurationMaxKeys") or 1):
            message = f"GetConfigurationResponse has {missing[0]} in neither of its lists"
            self.breach("station", "configuration-answer", message, path="configurationKey", expected=str(missing[0]))
        for name in unknown[: _MAX_KEYS - len(self.absent)]:
            self.absent.add(name.casefold())
        for each in listed:
            self._read(Key(str(each["key"]), each.get("value"), each["readonly"]))

    def _read(self, key: Key) -> None:
        known = self.key(key.name)
        if known and known.was_set and not same_value(key.name, known.value, key.value or ""):
            message = f"GetConfigurationResponse: {key.name} is not the value that was accepted"
            self.breach("station", "configuration-kept", message, expected=known.value, actual=key.value)
        if known or len(self.keys) < _MAX_KEYS:
            self.keys[key.name.casefold()] = key

    def on_ChangeConfigurationResponse(self, response: Response) -> None:
        name, value = response.request.payload["key"], response.request.payload["value"]
        known, is_taken = self.key(name), response.status in ("Accepted", "RebootRequired")
        if known is None or names_a_secret(name):
            return
        is_changed = is_taken and not same_value(name, known.value, value)
        if (known.is_read_only and is_changed) or (known.is_read_only is False and response.status == "NotSupported"):
            listed_as = "read-only" if known.is_read_only else "writable"
            message = f"ChangeConfigurationResponse is {response.status} for {name}, which it lists as {listed_as}"
            self.breach("station", "configuration-status", message, path="status", actual=response.status)
        if is_taken:
            known.value, known.was_set = value, response.status == "Accepted"

    def on_BootNotificationResponse(self, response: Response) -> None:
        if response.status == "Accepted" and (known := self.key("HeartbeatInterval")):
            known.value, known.was_set = str(response.payload["interval"]), False
