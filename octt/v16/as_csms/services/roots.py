"""Notes the root certificates before a case that changes them, and puts them back."""

from typing import Any

from octt.common.as_csms.roots import RootCleanup, RootTerms
from octt.engine.exchanges import ask
from octt.engine.scope import Execution, Scope
from octt.v16.as_csms.booting import reconnect
from octt.v16.as_csms.service import Service

_CENTRAL = "CentralSystemRootCertificate"
_TERMS = RootTerms("InstallCertificate", "DeleteCertificate", _CENTRAL)


class Roots(Service):
    async def _installed(self) -> list[Any] | None:
        """None if the charge point does not say."""
        found = []
        for kind in (_CENTRAL, "ManufacturerRootCertificate"):
            answer = await ask(self.run, "GetInstalledCertificateIds", {"certificateType": kind})
            if answer is None or self.run.session.schemas.response("GetInstalledCertificateIds").violations(answer):
                return None
            listed = answer.get("certificateHashData", ())
            found += [{"certificateType": kind, "certificateHashData": dict(each)} for each in listed]
        return found

    async def before_case(self, scope: Scope) -> None:
        changes = self._journal.changes
        if self.case_sends("InstallCertificate", "DeleteCertificate") and changes.roots_found is None:
            self.run.begin(scope, "Note the charge point's root certificates")
            changes.roots_found = await self._installed()
            self._journal.update()

    async def after_case(self, execution: Execution) -> None:
        run = self.run

        def warn(message: str) -> None:
            run.judge.report(execution, message, severity="warning")

        roots = RootCleanup(run, self._journal, warn, _TERMS, lambda: reconnect(run))
        await roots.review(
            self._installed, lambda: run.session.configuration.value("AdditionalRootCertificateCheck") is True
        )
        await roots.delete_surplus()
