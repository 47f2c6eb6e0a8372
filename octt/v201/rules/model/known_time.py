"""The CSMS's time of day, and how far back the frames go. Other parts ask it."""

from typing import Any

from octt.common.model import ConversationModel, Part, Response
from octt.protocol.shapes import parse_date_time


class KnownTime(Part):
    def __init__(self, model: ConversationModel) -> None:
        super().__init__(model)
        self.knows_history = False  # all that the station is busy with was seen to begin; a run sets it
        self._offset: float | None = None

    def at(self, date_time: Any) -> float | None:
        """A date-time in the trace's seconds. None until the CSMS has told its time."""
        moment = parse_date_time(date_time)
        return None if moment is None or self._offset is None else moment.timestamp() - self._offset

    def time_of_day(self) -> float | None:
        """Of the entry that is being judged, in seconds since 1970."""
        return None if self._offset is None else self.model.at + self._offset

    def on_HeartbeatResponse(self, response: Response) -> None:
        if told := parse_date_time(response.payload["currentTime"]):
            self._offset = told.timestamp() - response.at

    on_BootNotificationResponse = on_HeartbeatResponse
