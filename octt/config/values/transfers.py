"""Values of the firmware and log cases."""

from typing import Literal

from octt.validation import Model


class TransferValues(Model):
    log_type: Literal["DiagnosticsLog", "SecurityLog"] = "DiagnosticsLog"
    """The log that is asked for where a case leaves it open."""
