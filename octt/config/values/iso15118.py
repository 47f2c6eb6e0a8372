"""Values of the ISO 15118 cases."""

from pydantic import Field

from octt.config.types import Positive
from octt.support.validation import Model


class Iso15118Values(Model):
    emaid: str = Field(default="NLOCTC12345678", pattern=r"^[A-Za-z0-9*-]{1,36}$")
    """The eMAID of the EV's contract, or one that the CSMS accepts. The default is that of the test PKI's contract."""
    ev_start_time: Positive = 30
    """Seconds that an ISO 15118 EV may need from being connected until it charges."""
    max_schedule_tuples: Positive = 12
    """The most periods that the played station's EV takes in a schedule."""
