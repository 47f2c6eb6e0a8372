"""Gives the charge point its configured AuthorizationKey back."""

from octt.engine.exchanges import settle
from octt.engine.scope import Execution
from octt.v16.as_csms.configuring import change_key
from octt.v16.as_csms.service import Service
from octt.v16.keys import AUTHORIZATION_KEY
from octt.v16.message_set import authorization_key


class Password(Service):
    async def after_case(self, execution: Execution) -> None:
        session = self.run.session
        sent, configured = session.journal.changes.passwords, session.config.credentials.password
        if not sent or configured is None:
            return
        if sent[-1].lower() != authorization_key(configured):
            await self._set(authorization_key(configured))
        if session.listener.has_other_password:  # it takes the digits for the password itself
            await self._set(configured)
        if session.listener.has_other_password or not session.link.connected:
            self.run.judge.report(execution, "The charge point has not come back with its configured password.")
        else:
            sent.clear()

    async def _set(self, value: str) -> None:
        run, link = self.run, self.run.peer.link
        opened = len(run.log.inbox["Connection"])
        if await change_key(run, AUTHORIZATION_KEY, value) in ("Accepted", "RebootRequired"):
            wait = run.session.config.values.self_reboot_wait
            await run.peer.until(lambda: len(run.log.inbox["Connection"]) > opened or not link.connected, wait)
            await run.peer.until(lambda: link.connected, run.session.reconnect_timeout)
            await settle(run, probe=False)
