"""Values of the transaction cases."""

from typing import Annotated, Literal

from pydantic import Field

from octt.config.types import Positive, Seconds, Whole
from octt.support.validation import Model


class TransactionValues(Model):
    authorization: Literal["local", "remote"] = "local"
    """How a transaction is started and stopped where the case leaves it open."""
    transaction_duration: Whole = 5
    """Seconds that a transaction runs before it is stopped."""
    retry_backoff_wait_minimum: Positive = 20
    """Seconds before the station reconnects; longer than `tx_updated_interval`, and better twice that."""
    reaction_time: Seconds = 1
    """Seconds that the station gets to act on a token, a plug or an outage, where no message shows that it has."""
    ev_connection_timeout: Positive = 30
    """Seconds that an authorization waits for the EV; long enough to plug it in."""
    message_attempts: Annotated[Positive, Field(ge=3, le=20)] = 3
    """How often the station is to try a TransactionEvent in the retry cases."""
    message_attempt_interval: Positive = 10
    """Seconds before its first retry; more than twice the tolerance, so that a growing wait shows."""
