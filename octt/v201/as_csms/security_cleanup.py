"""The part of the clean-up that could strand a station: its password, network profiles and roots."""

from collections.abc import Callable
from typing import Any

from octt.engine.exchanges import ask, settle
from octt.link.tls_server import Offer
from octt.pki import CSMS_ROOT
from octt.protocol.shapes import dig
from octt.v201.as_csms.booting import reset, wait_for_boot
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variables import set_variable
from octt.v201.device_model import Key
from octt.v201.station_state import PASSWORD, PRIORITY

_CHECKS_ROOTS = Key("SecurityCtrlr", None, None, None, "AdditionalRootCertificateCheck", None)
_CSMS_TYPE = "CSMSRootCertificate"
_ROOT_TYPES = [_CSMS_TYPE, "ManufacturerRootCertificate", "MORootCertificate", "V2GRootCertificate"]


async def installed_roots(run: RunAsCsms) -> list[Any] | None:
    """None if the station does not say."""
    answer = await run.peer.call("GetInstalledCertificateIds", {"certificateType": _ROOT_TYPES}, run.timeouts.message)
    if answer is None or answer.error or run.session.schemas.response(answer.action).violations(answer.payload):
        return None
    return list(answer.payload.get("certificateHashDataChain", []))


async def restarts_by_itself(run: RunAsCsms) -> bool:
    """Some stations reconnect or reboot for a setting. Returns once this one is back, if it is such a station."""
    peer, left, boots = run.peer, run.log.inbox["Disconnection"], run.station.boots
    count = len(left)
    if not await peer.until(lambda: len(left) > count or not peer.link.connected, run.values["self_reboot_wait"]):
        return False
    await _come_back(run, boots)
    return True


async def _come_back(run: RunAsCsms, boots: int) -> None:
    if not await run.peer.until(lambda: run.peer.link.connected, run.session.reconnect_timeout):
        return
    if await run.peer.until(lambda: run.station.boots > boots, 1):
        await wait_for_boot(run, boots)
    await settle(run, probe=False)


async def _reconnect(run: RunAsCsms) -> None:
    boots = run.station.boots
    await run.session.link.drop()
    await _come_back(run, boots)


class SecurityCleanup:
    def __init__(self, run: RunAsCsms, warn: Callable[[str], None]) -> None:
        self._run = run
        self._session = run.session
        self._changes = run.station.changes
        self._warn = warn
        self._surplus: list[Any] = []  # roots that the case has added

    async def before_any_reconnect(self) -> None:
        await self._review_roots()
        await self._restore_slots()
        await self._restore_password()

    async def once_home(self) -> None:
        """A root is deleted last, as the connection to the other endpoint may rest on it."""
        if not self._session.link.connected:
            return
        for entry in self._surplus:
            answer = await ask(self._run, "DeleteCertificate", {"certificateHashData": entry["certificateHashData"]})
            if (status := dig(answer, "status")) != "Accepted":
                self._warn(f"The {entry['certificateType']} that the case installed could not be deleted: {status}.")
        self._changes.roots_sent, self._changes.roots_found = [], None

    async def _review_roots(self) -> None:
        found, sent = self._changes.roots_found, self._changes.roots_sent
        if found is None and not sent:
            return
        listed = await installed_roots(self._run)
        if listed is None or found is None:
            self._warn("The station does not list its roots, so they could not be put back as they were.")
            return
        pki = self._session.pki
        added, lost = ([each for each in one if each not in other] for one, other in ((listed, found), (found, listed)))
        if await self._completes_replacement(listed):
            added, lost = ([each for each in some if each["certificateType"] != _CSMS_TYPE] for some in (added, lost))
        self._surplus = [
            each for each in added if any(pki.identifies(each["certificateHashData"], pem) for _, pem in sent)
        ]
        for entry in lost:
            kind, name = entry["certificateType"], pki.name_by_hash(entry["certificateHashData"])
            if name and await self._install(kind, name):
                continue
            # A root that an earlier one signed may be refused once that is gone. The first is self-signed.
            if name == self._session.csms_root != CSMS_ROOT and await self._install(kind, CSMS_ROOT):
                self._session.journal.adopt("csms_root", CSMS_ROOT)
            else:
                serial = entry["certificateHashData"]["serialNumber"]
                self._warn(f"The {kind} with the serial number {serial} is gone, and could not be installed again.")

    async def _install(self, kind: str, name: str) -> bool:
        request = {"certificateType": kind, "certificate": self._session.pki.get(name).pem}
        return bool(dig(await ask(self._run, "InstallCertificate", request), "status") == "Accepted")

    async def _completes_replacement(self, listed: list[Any]) -> bool:
        """Under AdditionalRootCertificateCheck a new root replaces the old, which is dropped at the next handshake."""
        session, old = self._session, self._session.csms_root

        def is_listed(name: str) -> bool:
            return any(session.pki.identifies(each["certificateHashData"], name) for each in listed)

        new, check = session.journal.successor_sent(), session.device.lookup(_CHECKS_ROOTS)
        is_replaced = bool(new and check and check.has_value(True) and is_listed(new))
        if is_replaced:
            session.journal.adopt("csms_root", new)
            self._changes.roots_sent, self._changes.roots_found = [], None
            session.journal.update()
        session.listener.present(None, Offer())
        if is_replaced and is_listed(old) and session.listener.security_profile > 1:
            await _reconnect(self._run)
        return is_replaced

    async def _restore_slots(self) -> None:
        """What a slot held cannot be read. One with a security profile that is not in use is at least made usable."""
        session, listener = self._session, self._session.listener
        if listener.security_profile > session.config.credentials.security_profile:
            session.journal.adopt("security_profile", listener.security_profile)
            self._changes.variables.pop(PRIORITY.folded, None)  # its slots are gone (A05.FR.06)
            self._changes.unconfirmed.pop(PRIORITY.folded, None)
        for slot, data in list(self._changes.slots.items()):
            if data["securityProfile"] != listener.security_profile:
                usable = data | {"securityProfile": listener.security_profile, "ocppCsmsUrl": listener.url("first")}
                answer = await ask(
                    self._run, "SetNetworkProfile", {"configurationSlot": slot, "connectionData": usable}
                )
                if dig(answer, "status") != "Accepted":
                    self._warn(f"The network profile in slot {slot} keeps security profile {data['securityProfile']}.")

    async def _restore_password(self) -> None:
        """The other passwords stay valid until the station has connected with the configured one."""
        run, listener, password = self._run, self._session.listener, self._session.config.credentials.password
        if not self._changes.passwords:
            return
        if password is None:
            self._warn("The password was changed, and station.password does not say what it was.")
        else:
            status, _ = await set_variable(run, PASSWORD, password)
            if status != "RebootRequired" and not await restarts_by_itself(run):
                await _reconnect(run)
            if status == "RebootRequired" or listener.has_other_password:
                await reset(run)
            if listener.has_other_password or not listener.connected:
                self._warn(f"The password could not be put back yet ({status}). The restore journal has the new one.")
                return
        self._changes.passwords = []
