"""What the harness has changed on a charge point, and the restore journal of it."""

from dataclasses import dataclass, field
from typing import Any

from octt.common.as_csms.changes import Changes
from octt.common.as_csms.journal import Journal, Owed
from octt.v16.keys import AUTHORIZATION_KEY, SECURITY_PROFILE
from octt.v16.session import Session16


@dataclass
class Changes16(Changes):
    keys: dict[str, str] = field(default_factory=dict)  # with the first value
    inoperative: list[int] = field(default_factory=list)
    security_profiles: list[int] = field(default_factory=list)  # that it was told to use
    tags_judged: bool = True  # so the cache may hold some; at first, anybody's
    authorization_waits: bool = False  # a tag or remote start was accepted, and no transaction has used it


class _Owed(Owed):
    keys: dict[str, str] = {}
    inoperative: list[int] = []
    security_profiles: list[int] = []


class Journal16(Journal):
    owed_model = _Owed
    changes: Changes16

    def __init__(self, session: Session16) -> None:
        super().__init__(session, Changes16())
        self._configuration = session.configuration

    def own_fields(self) -> dict[str, Any]:
        return {
            "keys": self.changes.keys,
            "inoperative": self.changes.inoperative,
            "security_profiles": self.changes.security_profiles,
        }

    def other_profiles(self) -> set[int]:
        return set(self.changes.security_profiles)

    def take_over_own(self, owed: _Owed) -> None:
        self.changes.keys, self.changes.inoperative = dict(owed.keys), list(owed.inoperative)
        self.changes.security_profiles = list(owed.security_profiles)

    def note_key(self, name: str) -> None:
        known = self._configuration.key(name)
        if known and known.value is not None and not known.is_read_only:
            self.changes.keys.setdefault(known.name, known.value)

    def _note_setting(self, name: str, value: str) -> None:
        changes = self.changes
        if name.casefold() == AUTHORIZATION_KEY.casefold():
            changes.passwords += [value] * (value not in changes.passwords[-1:])
            self._session.listener.latest_password = value
        elif name.casefold() != SECURITY_PROFILE.casefold():
            self.note_key(name)
        elif value in ("1", "2", "3"):
            changes.security_profiles = sorted({*changes.security_profiles, int(value)})

    def note(self, action: str, request: Any) -> None:
        changes = self.changes
        if action == "ChangeConfiguration":
            self._note_setting(request["key"], request["value"])
        elif action == "InstallCertificate":
            root = (request["certificateType"], request["certificate"])
            changes.roots_sent += [root] * (root not in changes.roots_sent)
        elif action == "ChangeAvailability" and request["type"] == "Inoperative":
            changes.inoperative = sorted({*changes.inoperative, request["connectorId"]})
