"""Settles the security profile after a case that has sent one. A higher one stays for good (A05.FR.01)."""

from octt.engine.scope import Execution
from octt.v16.as_csms.booting import reconnect, reset
from octt.v16.as_csms.configuring import change_key, read_key
from octt.v16.as_csms.service import Service
from octt.v16.keys import SECURITY_PROFILE


class ChosenProfile(Service):
    """Its name sorts before Password and Roots, which go by the profile that the charge point ends on."""

    async def after_case(self, execution: Execution) -> None:
        run, session = self.run, self.run.session
        if not session.journal.changes.security_profiles:
            return
        await read_key(run, SECURITY_PROFILE)
        stated, listener = session.configuration.number(SECURITY_PROFILE), session.listener
        if stated is not None and stated > listener.security_profile:
            await reset(run)
        elif stated is not None and stated < listener.security_profile:
            await change_key(run, SECURITY_PROFILE, str(listener.security_profile))
            await reconnect(run)
        if listener.security_profile > session.config.credentials.security_profile:
            session.journal.adopt("security_profile", listener.security_profile)
            session.journal.changes.roots_sent, session.journal.changes.roots_found = [], None  # it now rests on them
        if listener.connected and session.configuration.number(SECURITY_PROFILE) in (None, listener.security_profile):
            session.journal.changes.security_profiles = []
        else:
            message = f"The charge point's SecurityProfile is not {listener.security_profile}, which it has used."
            run.judge.report(execution, message)
