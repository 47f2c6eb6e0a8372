"""Values of the cases against a CSMS."""

from pydantic import Field

from octt.validation import Model


class PlayedStationValues(Model):
    model: str = Field(default="open-octt", max_length=20)
    """The model that the harness reports when it plays the station."""
    vendor_name: str = Field(default="open-octt", max_length=50)
    """The vendor that it reports."""
