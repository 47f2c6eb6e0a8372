"""Waiting for a station to connect."""

from octt.common.as_csms.session import ListeningSession
from octt.engine.judge import Unreachable
from octt.engine.run import Run
from octt.engine.scope import Execution

_ADVICE = " Check its URL, station.listen and the firewall, or raise timeouts.connect."


async def wait_for_station(run: Run, session: ListeningSession, execution: Execution) -> None:
    peer = run.peer
    if not await peer.until(lambda: peer.link.connected, 0.25):
        session.say(f"Waiting for the station. Point it at {session.listener.invitation()}")
        timeout = session.reconnect_timeout
        if not await peer.until(lambda: peer.link.connected, timeout):
            refusal = f" One was turned away: {peer.last_refusal}." if peer.last_refusal else ""
            run.judge.give_up(
                execution,
                f"No station connected to {session.listener.invitation()} within {timeout:g} s.{refusal or _ADVICE}",
            )
            raise Unreachable
