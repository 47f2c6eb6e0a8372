"""Values of the meter value cases."""

from pydantic import Field

from octt.config.types import Positive
from octt.support.validation import Model


class MeteringValues(Model):
    tx_updated_interval: Positive = 5
    """Seconds between sampled meter values in a transaction, in the cases that need them only as traffic."""
    tx_updated_measurands: list[str] = Field(default=["Energy.Active.Import.Register"], min_length=1)
    """The measurands of those values, and of any other list that a case needs and the station has left empty."""
    sampled_interval: Positive = 10
    """Seconds between sampled meter values where the interval is judged; more than twice the clock tolerance."""
    aligned_interval: Positive = 10
    """Seconds between clock-aligned meter values; more than twice the clock tolerance, and a divisor of a day."""
