"""What the harness has changed on a station, on disk before the change is sent, so that a kill strands no charger."""

import json
import os
from typing import TYPE_CHECKING, Any, Literal
from urllib.parse import quote

from pydantic import ValidationError

from octt.config.types import Address
from octt.engine.device_model import Key
from octt.engine.messages import Connector
from octt.errors import UsageError
from octt.files import display, read_text, write_atomically
from octt.link.tls_server import Offer
from octt.validation import Model

if TYPE_CHECKING:
    from octt.engine.stage import Stage

FORMAT = 1


class _Owed(Model):
    """What is to be put back."""

    variables: list[tuple[Key, str | None]] = []
    inoperative: list[dict[str, int] | None] = []
    undo_actions: list[tuple[str, int, int]] = []
    passwords: list[str] = []
    slots: dict[int, dict[str, Any]] = {}
    roots_sent: list[tuple[str, str]] = []
    roots_found: list[dict[str, Any]] | None = None


class _Record(Model):
    format: Literal[1]
    owed: _Owed = _Owed()
    home: str | None = None
    second_port: int = 0
    # What cannot be put back: the configured value, and the station's.
    security_profile: tuple[int, Literal[1, 2, 3]] | None = None
    csms_root: tuple[str, str] | None = None


class Journal:
    """For an embedded simulator it stays in memory."""

    def __init__(self, stage: "Stage") -> None:
        assert stage.config.station
        self._stage = stage
        self._configured = stage.config.station
        self.path = self._configured.journal_folder / f"octt-journal-{quote(self._configured.id, safe='')}.json"
        self._is_on_disk = False
        self._written: str | None = None

    @property
    def owes(self) -> bool:
        return self._owed() != _Owed()

    def open(self) -> None:
        """Takes over what an earlier run has left. Call it before listening."""
        self._is_on_disk = True
        if self.path.parent.exists() and not os.access(self.path.parent, os.W_OK):
            raise UsageError(f"{display(self.path.parent)} cannot hold the restore journal; set station.journal_folder")
        if not self.path.exists():
            return
        self._written = read_text(self.path)
        try:
            record = _Record.model_validate_json(self._written)
        except ValidationError:
            raise UsageError(
                f"{display(self.path)}: is not a restore journal of format {FORMAT}. Restore the station with the "
                "version that wrote it, or by hand, and delete the file."
            ) from None
        self._take_over(record)
        self.accept_old_and_new()

    def _take_over(self, record: _Record) -> None:
        stage, owed = self._stage, record.owed
        for name in ("security_profile", "csms_root"):
            if (change := getattr(record, name)) and change[0] == getattr(self._configured, name):
                self.adopt(name, change[1])
        changes = stage.ledger.changes
        changes.unconfirmed = {key.folded: (key, first) for key, first in owed.variables}
        changes.undo_actions = {(name, Connector(*place)): False for name, *place in owed.undo_actions}
        for name in ("inoperative", "passwords", "slots", "roots_sent", "roots_found"):
            setattr(changes, name, owed.model_dump()[name])
        changes.home = record.home
        if self._configured.second_listen is None:
            stage.listener.endpoints["second"].address = Address(self._configured.listen.host, record.second_port)

    def adopt(self, name: str, value: Any) -> None:
        """From now on, goes by a setting that the station has for good."""
        stage = self._stage
        section = stage.config.credentials.model_copy(update={name: value})
        stage.config = stage.config.model_copy(update={"station": section})
        stage.listener.contexts.root = section.csms_root
        stage.listener.security_profile = max(stage.listener.security_profile, section.security_profile)
        if self._is_on_disk and value != getattr(self._configured, name):
            stage.say(
                f"The station has changed for good: configure {name} = {json.dumps(value)}. "
                f"Until then, {display(self.path)} remembers it."
            )

    def accept_old_and_new(self) -> None:
        """Opens the doors to a station that may or may not have made the changes that it was sent."""
        self._stage.listener.accept()
        root = self.successor_sent()
        self._stage.listener.present(None, Offer(root, with_root=True) if root else Offer())
        self.update()

    def successor_sent(self) -> str | None:
        """The name of the root that is to replace the one in use, if the station was sent it."""
        if not (sent := self._stage.ledger.changes.roots_sent):
            return None
        from octt.pki.authority import successor_of

        name = successor_of(self._stage.csms_root)
        return name if any(self._stage.pki.name_of(pem) == name for _, pem in sent) else None

    def before_sending(self, text: str) -> None:
        if text.startswith("[2,"):
            _, _, action, payload = json.loads(text)
            # Scripts also send what is invalid on purpose, which changes nothing.
            if action in self._stage.ledger.CHANGING and not self._stage.schemas.request(action).violations(payload):
                self._stage.ledger.csms_asks(action, payload, self._configured.password)
            self.update()

    def update(self) -> None:
        """Brings the listener and the file in line with the ledger."""
        stage, changes = self._stage, self._stage.ledger.changes
        stage.listener.other_passwords = changes.passwords
        stage.listener.other_profiles = {each["securityProfile"] for each in changes.slots.values()}
        for password in changes.passwords:
            stage.redactor.add(password, self._configured.id)
        if not self._is_on_disk or (text := self._text()) == self._written:
            return
        if text:
            write_atomically(self.path, text, durable=True, private=True)
        else:
            self.path.unlink(missing_ok=True)
        self._written = text

    def _owed(self) -> _Owed:
        changes = self._stage.ledger.changes
        return _Owed(
            variables=list((changes.unconfirmed | changes.variables).values()),
            inoperative=changes.inoperative,
            undo_actions=[
                (name, each.evse_id, each.connector_id)
                for (name, each), was_tried in changes.undo_actions.items()
                if not was_tried
            ],
            passwords=changes.passwords,
            slots=changes.slots,
            roots_sent=changes.roots_sent,
            roots_found=changes.roots_found,
        )

    def _text(self) -> str | None:
        stage = self._stage
        pairs = {
            name: (getattr(self._configured, name), getattr(stage.config.credentials, name))
            for name in ("security_profile", "csms_root")
        }
        lasting: dict[str, Any] = {name: pair for name, pair in pairs.items() if pair[0] != pair[1]}
        if not lasting and not self.owes:
            return None
        port = stage.listener.endpoints["second"].address.port
        record = _Record(format=1, owed=self._owed(), home=stage.ledger.changes.home, second_port=port, **lasting)
        return record.model_dump_json(indent=1, exclude_defaults=True) + "\n"
