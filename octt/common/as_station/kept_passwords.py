"""Passwords that a CSMS has given a played station. Reports hide them, so only this file prevents a lock-out."""

from contextlib import suppress
from pathlib import Path
from urllib.parse import quote

from octt.engine.session import Session
from octt.link.accounts import Account
from octt.support.files import display, read_text, write_atomically


class KeptPasswords:
    """A file for each station, with a password a line: the newest, then one that the CSMS may still go by."""

    def __init__(self, session: Session) -> None:
        self._session = session
        self._configured = {each.identity: each.configured_password for each in session.dialer.accounts}

    def file(self, account: Account) -> Path:
        return self._session.config.credentials.pki / f"{quote(account.identity, safe='')}.password"

    def note(self, account: Account) -> None:
        """Before the CSMS learns that the station has taken it. Trouble is reported when the case ends."""
        if account.password != account.configured_password:
            with suppress(OSError):
                self._write(account, account.password, account.configured_password)

    def settle(self, account: Account) -> None:
        """The CSMS is known to go by the account's password. Raises OSError."""
        self._write(account, account.password)

    def _write(self, account: Account, *passwords: str | None) -> None:
        if self._session.is_embedded:
            return
        if lines := [f"{each}\n" for each in passwords if each and each != self._configured[account.identity]]:
            write_atomically(self.file(account), "".join(lines), durable=True, private=True)
        else:
            self.file(account).unlink(missing_ok=True)

    async def take_over(self) -> None:
        """Finds out which password holds, for each station of which an earlier run has left one."""
        session, dialer = self._session, self._session.dialer
        for account in () if session.is_embedded else dialer.accounts:
            if self.file(account).is_file():
                dialer.account = account
                await self._try_each(account, read_text(self.file(account)).splitlines())
        dialer.account = dialer.accounts[0]

    async def _try_each(self, account: Account, kept: list[str]) -> None:
        session, dialer = self._session, self._session.dialer
        for password in kept:
            session.redactor.add(password, account.identity)
        for password in dict.fromkeys(filter(None, [account.configured_password, *kept])):
            await dialer.connect(session.config.timeouts.connect, password=password)
            if dialer.connected:
                await dialer.drop()
                if password != account.configured_password:
                    session.say(
                        f"The CSMS goes by the password that it gave {account.identity} in an earlier run. "
                        f"It is in {display(self.file(account))}; put it in the configuration."
                    )
                account.password = account.configured_password = password
                with suppress(OSError):
                    self.settle(account)
                return
