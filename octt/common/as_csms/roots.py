"""Puts a station's root certificates back as they were."""

from collections.abc import Awaitable, Callable
from typing import Any, NamedTuple

from octt.common.as_csms.journal import Journal
from octt.engine.exchanges import ask
from octt.engine.run import Run
from octt.link.tls_server import Offer
from octt.pki import CSMS_ROOT
from octt.protocol.shapes import dig


class RootTerms(NamedTuple):
    install: str  # the action
    delete: str
    csms_type: str  # the certificateType of the CSMS's root


class RootCleanup:
    def __init__(
        self,
        run: Run,
        journal: Journal,
        warn: Callable[[str], None],
        terms: RootTerms,
        reconnect: Callable[[], Awaitable[None]],
    ) -> None:
        self._run = run
        self._session = run.session
        self._journal = journal
        self._changes = journal.changes
        self._warn = warn
        self._terms = terms
        self._reconnect = reconnect
        self._surplus: list[Any] = []  # roots that the case has added

    async def delete_surplus(self) -> None:
        if not self._session.link.connected:
            return
        for entry in self._surplus:
            answer = await ask(self._run, self._terms.delete, {"certificateHashData": entry["certificateHashData"]})
            if (status := dig(answer, "status")) != "Accepted":
                self._warn(f"The {entry['certificateType']} that the case installed could not be deleted: {status}.")
        self._changes.roots_sent, self._changes.roots_found = [], None

    async def review(
        self, installed: Callable[[], Awaitable[list[Any] | None]], checks_roots: Callable[[], bool]
    ) -> None:
        """Installs what is gone. An entry has a `certificateType` and its `certificateHashData`."""
        found, sent = self._changes.roots_found, self._changes.roots_sent
        if found is None and not sent:
            return
        listed = await installed()
        if listed is None or found is None:
            self._warn("The station does not list its roots, so they could not be put back as they were.")
            return
        pki = self._session.pki
        added, lost = ([each for each in one if each not in other] for one, other in ((listed, found), (found, listed)))
        if await self._completes_replacement(listed, checks_roots()):
            added, lost = (
                [each for each in some if each["certificateType"] != self._terms.csms_type] for some in (added, lost)
            )
        self._surplus = [
            each for each in added if any(pki.identifies(each["certificateHashData"], pem) for _, pem in sent)
        ]
        for entry in lost:
            kind, name = entry["certificateType"], pki.name_by_hash(entry["certificateHashData"])
            if name and await self._install(kind, name):
                continue
            # A root that an earlier one signed may be refused once that is gone. The first is self-signed.
            if name == self._session.csms_root != CSMS_ROOT and await self._install(kind, CSMS_ROOT):
                self._journal.adopt("csms_root", CSMS_ROOT)
            else:
                serial = entry["certificateHashData"]["serialNumber"]
                self._warn(f"The {kind} with the serial number {serial} is gone, and could not be installed again.")

    async def _install(self, kind: str, name: str) -> bool:
        request = {"certificateType": kind, "certificate": self._session.pki.get(name).pem}
        return bool(dig(await ask(self._run, self._terms.install, request), "status") == "Accepted")

    async def _completes_replacement(self, listed: list[Any], checks_roots: bool) -> bool:
        """Under AdditionalRootCertificateCheck a new root replaces the old, which is dropped at the next handshake."""
        session, old = self._session, self._session.csms_root

        def is_listed(name: str) -> bool:
            return any(session.pki.identifies(each["certificateHashData"], name) for each in listed)

        new = self._journal.successor_sent()
        is_replaced = bool(new and checks_roots and is_listed(new))
        if is_replaced:
            self._journal.adopt("csms_root", new)
            self._changes.roots_sent, self._changes.roots_found = [], None
            self._journal.update()
        session.listener.present(None, Offer())
        if is_replaced and is_listed(old) and session.listener.security_profile > 1:
            await self._reconnect()
        return is_replaced
