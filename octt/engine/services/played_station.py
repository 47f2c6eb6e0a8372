"""Lends the played station what belongs to the stage, and ends its background work."""

from typing import TYPE_CHECKING

from octt.engine.services import Service

if TYPE_CHECKING:
    from octt.engine.stage import Stage


class PlayedStationSupport(Service):
    def __init__(self, stage: "Stage") -> None:
        super().__init__(stage)
        if stage.config.csms:
            stage.dialer.pki = lambda: stage.pki
            stage.dialer.organization = stage.config.values.operator_name
            stage.dialer.rest = stage.config.values.played_reconnect_wait
            for account in stage.dialer.accounts:
                stage.redactor.add(account.password, account.identity)

    async def close(self) -> None:
        if self.stage.config.csms:
            await self.stage.played_station.answers.close()
