"""The part of the clean-up that could strand a station: its password, network profiles and roots."""

from collections.abc import Callable
from typing import Any

from octt.common.as_csms.roots import RootCleanup, RootTerms
from octt.engine.exchanges import ask, settle
from octt.protocol.shapes import dig
from octt.v201.as_csms.booting import reset, wait_for_boot
from octt.v201.as_csms.session import RunAsCsms
from octt.v201.as_csms.variables import set_variable
from octt.v201.device_model import Key
from octt.v201.station_state import PASSWORD, PRIORITY

_CHECKS_ROOTS = Key("SecurityCtrlr", None, None, None, "AdditionalRootCertificateCheck", None)
_CSMS_TYPE = "CSMSRootCertificate"
_TERMS = RootTerms("InstallCertificate", "DeleteCertificate", _CSMS_TYPE)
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
        self._roots = RootCleanup(run, run.session.journal, warn, _TERMS, lambda: _reconnect(run))

    async def before_any_reconnect(self) -> None:
        await self._roots.review(lambda: installed_roots(self._run), self._checks_roots)
        await self._restore_slots()
        await self._restore_password()

    async def once_home(self) -> None:
        """A root is deleted last, as the connection to the other endpoint may rest on it."""
        await self._roots.delete_surplus()

    def _checks_roots(self) -> bool:
        check = self._session.device.lookup(_CHECKS_ROOTS)
        return bool(check and check.has_value(True))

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
