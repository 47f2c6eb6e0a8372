"""The tokens that cases present."""

from typing import Any, Literal

from pydantic import model_validator

from octt.config.types import Identifier
from octt.support.validation import Model


class Token(Model):
    id: Identifier
    """The idToken, or in OCPP 1.6 the idTag."""
    type: Literal["Central", "eMAID", "ISO14443", "ISO15693", "KeyCode", "Local", "MacAddress", "NoAuthorization"] = (
        "ISO14443"
    )
    """Its IdTokenEnumType."""

    @model_validator(mode="before")
    @classmethod
    def _from_id_alone(cls, value: Any) -> Any:
        return value if isinstance(value, dict | Token) else {"id": value}

    def as_id_token(self) -> dict[str, str]:
        return {"idToken": self.id, "type": self.type}


class ListedToken(Token):
    """An entry of a local authorization list."""

    status: Literal["Accepted", "Blocked", "Expired", "Invalid"] = "Accepted"
    """Its status on the list."""
    group: Token | None = None
    """The token of its group."""

    def as_entry(self) -> dict[str, Any]:
        group = {"groupIdToken": self.group.as_id_token()} if self.group else {}
        return {"idToken": self.as_id_token(), "idTokenInfo": {"status": self.status, **group}}


class TokenValues(Model):
    valid_idtoken: Token = Token(id="100000C01")
    """A token that is accepted."""
    valid_idtoken2: Token = Token(id="100000C02")
    """Another token that is accepted."""
    further_idtokens: list[Identifier] = ["100000C07", "100000C08"]
    """Ids of further accepted tokens, of `valid_idtoken`'s type: one for each EVSE beyond the second."""
    invalid_idtoken: Token = Token(id="100000C03")
    """A token that nobody knows."""
    blocked_idtoken: Token = Token(id="100000C04")
    """A token that is blocked."""
    expired_idtoken: Token = Token(id="100000C05")
    """A token that has expired."""
    masterpass_idtoken: Token = Token(id="100000C06")
    """A token in the master pass group."""
    group_idtoken: Token = Token(id="GROUP001", type="Central")
    """The group of the two valid tokens."""
    masterpass_group_idtoken: Token = Token(id="MASTERPASS", type="Central")
    """The master pass group."""
    local_list: list[ListedToken] = []
    """The station's own local authorization list, to put back: tokens, with an optional `status` and `group`."""
    shared_token_reader: bool = False
    """Whether one token reader serves several EVSEs."""
