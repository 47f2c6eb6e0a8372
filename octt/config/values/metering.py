"""Values of the meter value cases."""

from pydantic import Field

from octt.config.types import Positive
from octt.validation import Model


class MeteringValues(Model):
    tx_updated_interval: Positive = 5
    """Seconds between sampled meter values in a transaction."""
    tx_updated_measurands: list[str] = Field(default=["Energy.Active.Import.Register"], min_length=1)
    """The measurands of those values."""
