"""What the harness has changed on a station, on disk before the change is sent, so that a kill strands no charger."""

import json
import os
from abc import ABC, abstractmethod
from collections.abc import Callable
from pathlib import Path
from typing import Any, ClassVar, Literal
from urllib.parse import quote

from pydantic import ValidationError

from octt.common.as_csms.changes import Changes
from octt.config.types import Address
from octt.engine.messages import Connector
from octt.engine.session import Session
from octt.link.tls_server import Offer
from octt.support.errors import UsageError
from octt.support.files import CannotWrite, display, patiently, read_text, try_lock, write_atomically, writing
from octt.support.validation import Model

FORMAT = 1


class Owed(Model):
    """What is to be put back. A version adds its own fields."""

    undo_actions: list[tuple[str, int, int]] = []
    passwords: list[str] = []
    roots_sent: list[tuple[str, str]] = []
    roots_found: list[dict[str, Any]] | None = None
    by_service: dict[str, Any] = {}


class _Record(Model):
    format: Literal[1]
    owed: dict[str, Any] = {}
    home: str | None = None
    port: int | None = None  # that the station connects to, which tells benches with one station id apart
    second_port: int = 0
    # What cannot be put back: the configured value, and the station's.
    security_profile: tuple[int, Literal[1, 2, 3]] | None = None
    csms_root: tuple[str, str] | None = None


def _lock_of(journal: Path) -> Path:
    return journal.with_name(f".{journal.name}.lock")


def _port_in(journal: Path) -> int | None:
    try:
        return _Record.model_validate_json(read_text(journal)).port
    except (UsageError, ValidationError):
        return None


class Journal(ABC):
    """For an embedded simulator it stays in memory."""

    owed_model: ClassVar[type[Owed]]

    def __init__(self, session: Session, changes: Changes) -> None:
        assert session.config.station
        self._session = session
        self.changes = changes
        self._configured = session.config.station
        self.path = self._configured.journal_folder / f"octt-journal-{quote(self._configured.id, safe='')}.json"
        self._is_on_disk = False
        self._unlock: Callable[[], None] = lambda: None
        self._written: str | None = None

    @abstractmethod
    def note(self, action: str, request: Any) -> None:
        """A valid request is about to be sent. It may take effect even if its answer never comes."""

    @abstractmethod
    def own_fields(self) -> dict[str, Any]:
        """The values of the fields that `owed_model` adds."""

    @abstractmethod
    def take_over_own(self, owed: Any) -> None: ...

    def other_profiles(self) -> set[int]:
        """The security profiles that the station was told to use."""
        return set()

    @property
    def owes(self) -> bool:
        return bool(self._owed())

    def open(self) -> None:
        """Takes over what an earlier run has left. Call it before listening."""
        self._is_on_disk = True
        if self.path.parent.exists() and not os.access(self.path.parent, os.W_OK):
            raise UsageError(f"{display(self.path.parent)} cannot hold the restore journal; set station.journal_folder")
        with writing(self.path):
            self._claim_file()
        if not self.path.exists():
            return
        self._written = read_text(self.path)
        try:
            record = _Record.model_validate_json(self._written)
            owed = self.owed_model.model_validate(record.owed)
        except ValidationError:
            raise UsageError(
                f"{display(self.path)}: is not a restore journal of format {FORMAT}. Restore the station with the "
                "version that wrote it, or by hand, and delete the file."
            ) from None
        self._take_over(record, owed)
        self.accept_old_and_new()

    def _claim_file(self) -> None:
        """The name without a bench is for the only bench with this id, and for what earlier versions wrote."""
        session, plain = self._session, self.path
        port = self._configured.listen.port
        own = plain.with_name(f"{plain.stem}@{quote(session.bench or str(port), safe='')}.json")
        if not own.exists() and (lock := try_lock(_lock_of(plain))):
            owner = _port_in(plain)
            is_unclaimed = session.is_first_of_its_id if plain.exists() else session.bench is None
            if owner == port or (owner is None and is_unclaimed):
                self._unlock = lock.release
                return
            lock.release()
            if owner and not session.bench:
                session.say(
                    f"{display(plain)} is for a station with this id on port {owner}, and is left alone. "
                    f"If that is this station, stop and rename it to {own.name}."
                )
        if (lock := try_lock(_lock_of(own))) is None:
            raise UsageError(f"{display(own)}: another run is using this bench. Wait for it to end.")
        self.path, self._unlock = own, lock.release

    def close(self) -> None:
        self._unlock()

    def _take_over(self, record: _Record, owed: Owed) -> None:
        session = self._session
        for name in ("security_profile", "csms_root"):
            if (change := getattr(record, name)) and change[0] == getattr(self._configured, name):
                self.adopt(name, change[1])
        changes = self.changes
        self.take_over_own(owed)
        changes.undo_actions = {(name, Connector(*place)): False for name, *place in owed.undo_actions}
        for name in ("passwords", "roots_sent", "roots_found", "by_service"):
            setattr(changes, name, owed.model_dump()[name])
        changes.home = record.home
        if self._configured.second_listen is None:
            session.listener.endpoints["second"].address = Address(self._configured.listen.host, record.second_port)

    def adopt(self, name: str, value: Any) -> None:
        """From now on, goes by a setting that the station has for good."""
        session = self._session
        section = session.config.credentials.model_copy(update={name: value})
        session.config = session.config.model_copy(update={"station": section})
        session.listener.contexts.root = section.csms_root
        session.listener.security_profile = max(session.listener.security_profile, section.security_profile)
        if self._is_on_disk and value != getattr(self._configured, name):
            session.say(
                f"The station has changed for good: configure {name} = {json.dumps(value)}. "
                f"Until then, {display(self.path)} remembers it."
            )

    def accept_old_and_new(self) -> None:
        """Admits a station that may or may not have made the changes that it was sent."""
        self._session.listener.accept()
        root = self.successor_sent()
        self._session.listener.present(None, Offer(root, with_root=True) if root else Offer())
        self.update()

    def successor_sent(self) -> str | None:
        """The name of the root that is to replace the one in use, if the station was sent it."""
        if not (sent := self.changes.roots_sent):
            return None
        from octt.pki.authority import successor_of

        name = successor_of(self._session.csms_root)
        return name if any(self._session.pki.name_of(pem) == name for _, pem in sent) else None

    def before_sending(self, text: str) -> None:
        if text.startswith("[2,"):
            _, _, action, payload = json.loads(text)
            # Scripts also send what is invalid on purpose, which changes nothing.
            if not self._session.schemas.request(action).violations(payload):
                self.note(action, payload)
            self.update()

    def update(self) -> None:
        """Brings the listener and the file in line with the changes."""
        session, changes = self._session, self.changes
        session.listener.other_passwords = changes.passwords
        session.listener.other_profiles = self.other_profiles()
        for password in changes.passwords:
            session.redactor.add(password, self._configured.id)
        if not self._is_on_disk or (text := self._text()) == self._written:
            return
        try:
            with writing(self.path):
                if text:
                    write_atomically(self.path, text, durable=True, private=True)
                else:
                    patiently(lambda: self.path.unlink(missing_ok=True))
            self._written = text
        except CannotWrite:
            # A change that cannot be noted is not made. Putting things back goes on regardless.
            if not session.peer.log.is_cleaning_up and len(text or "") > len(self._written or ""):
                raise

    def _owed(self) -> dict[str, Any]:
        changes = self.changes
        untried = [
            (name, each.evse_id, each.connector_id)
            for (name, each), was_tried in changes.undo_actions.items()
            if not was_tried
        ]
        owed = self.owed_model(
            undo_actions=untried,
            passwords=changes.passwords,
            roots_sent=changes.roots_sent,
            roots_found=changes.roots_found,
            by_service=changes.by_service,
            **self.own_fields(),
        )
        return owed.model_dump(mode="json", exclude_defaults=True)

    def _text(self) -> str | None:
        session = self._session
        pairs = {
            name: (getattr(self._configured, name), getattr(session.config.credentials, name))
            for name in ("security_profile", "csms_root")
        }
        lasting: dict[str, Any] = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
        if not lasting and not self.owes:
            return None
        port = session.listener.endpoints["second"].address.port
        record = _Record(format=1, owed=self._owed(), home=self.changes.home, second_port=port, **lasting)
        record = record.model_copy(update={"port": self._configured.listen.port})
        return record.model_dump_json(indent=1, exclude_defaults=True) + "\n"
