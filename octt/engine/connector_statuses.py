"""What a station has reported of its connectors."""

from typing import Any

from octt.engine.messages import Connector, StatusReport

_MAX_CONNECTORS = 1000


class ConnectorStatuses:
    def __init__(self) -> None:
        self.last: dict[Connector, Any] = {}  # since the last boot
        self.seen: set[Connector] = set()
        self._by_channel: dict[tuple[Connector, str], Any] = {}

    @property
    def reports_twice(self) -> bool:
        """Statuses come in two kinds of message."""
        return len({action for _, action in self._by_channel}) > 1

    def booted(self) -> None:
        self.last.clear()
        self._by_channel.clear()

    def add(self, report: StatusReport) -> None:
        connector, channel = report.connector, (report.connector, report.message.action)
        report.is_repeat = self.last.get(connector) == report.status
        report.is_repeat_on_channel = self._by_channel.get(channel) == report.status
        if min(connector.evse_id, connector.connector_id) > 0 and len(self._by_channel) < _MAX_CONNECTORS:
            self.last[connector] = self._by_channel[channel] = report.status
            self.seen.add(connector)
