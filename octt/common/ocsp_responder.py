"""Starts the OCSP responder for the first case whose script makes a certificate that points to it."""

import re
from functools import cached_property
from typing import TYPE_CHECKING

from octt.config.types import Address
from octt.engine.run import Run
from octt.engine.scope import Scope
from octt.engine.session import Session
from octt.link.listener import cannot_listen

if TYPE_CHECKING:
    from octt.link.ocsp_server import OcspServer
    from octt.pki.ocsp import Statuses

_POINTS_TO_IT = re.compile(r"\b(new_contract|new_v2g_sub_cas)\(")


class OcspResponder:
    def __init__(self, session: Session) -> None:
        self._session = session
        session.on_close.append(self._stop)
        self._server: OcspServer | None = None
        self.url = ""

    @cached_property
    def statuses(self) -> "Statuses":
        from octt.pki.ocsp import Statuses

        return Statuses(self._session.pki)

    async def before_case(self, run: Run, scope: Scope) -> None:
        if not any(_POINTS_TO_IT.search(file.text) for file in run.session.catalogue.with_states(run.file)):
            return
        execution, config = run.begin(scope, "Start the OCSP responder"), self._session.config.iso15118
        self.statuses.has_met_batch = False
        if self._server is None:
            from octt.link.ocsp_server import OcspServer

            server, address = OcspServer(self.statuses.answer), Address(config.ocsp_host, config.ocsp_port)
            try:
                port = await server.start(address)
            except OSError as error:
                await server.stop()
                reason = f"The OCSP responder cannot start: {cannot_listen(address, error)}"
                raise run.judge.give_up(execution, reason) from None
            self._server, self.url = server, config.ocsp_url or f"http://{Address(config.ocsp_host, port)}/"
        execution.result.note = self.url

    async def _stop(self) -> None:
        if self._server:
            await self._server.stop()
        self._server = None
