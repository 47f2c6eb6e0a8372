"""Values of the transaction cases."""

from typing import Literal

from octt.config.types import Positive, Whole
from octt.validation import Model


class TransactionValues(Model):
    authorization: Literal["local", "remote"] = "local"
    """How a transaction is started and stopped where the case leaves it open."""
    transaction_duration: Whole = 5
    """Seconds that a transaction runs before it is stopped."""
    retry_backoff_wait_minimum: Positive = 20
    """Seconds before the station reconnects; longer than `tx_updated_interval`."""
