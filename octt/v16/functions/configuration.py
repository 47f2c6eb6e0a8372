"""The charge point's configuration keys."""

from typing import Any

from octt.common.functions.features import undeclared
from octt.common.functions.registry import function
from octt.script.expressions import Unknown, as_text
from octt.v16 import message_set
from octt.v16.keys import STANDARD_KEYS, on_the_wire, same_value, typed
from octt.v16.profiles import PROFILE_NAMES
from octt.v16.rules.model.configuration import Key
from octt.v16.run import Here16


def _find(here: Here16, name: str) -> Key | None:
    configuration, name = here.run.session.configuration, on_the_wire(name)
    key = configuration.key(name)
    if key is None and not configuration.keys and name.casefold() not in configuration.absent:
        raise Unknown(
            f'the charge point has not told its {name}; under [station.variables], add {name} = {{ value = "..." }}'
        )
    return key


@function("variable")
def var(here: Here16, name: str) -> Any:
    """A key's value as a number, boolean, list or text; null if the charge point has none."""
    key = _find(here, name)
    return key and typed(key.name, key.value)


@function("variable")
def implemented(here: Here16, name: str) -> bool:
    """Whether the charge point has the key."""
    return _find(here, name) is not None


@function("variable")
def writable(here: Here16, name: str) -> bool:
    """Whether the key exists and can be set."""
    key = _find(here, name)
    return key is not None and not key.is_read_only


@function("variable")
def supports(here: Here16, name: str, value: Any) -> bool:
    """Whether the key has this value, or can be set."""
    key = _find(here, name)
    return key is not None and (not key.is_read_only or same_value(key.name, key.value, as_text(value)))


@function()
def has_profile(here: Here16, name: str) -> bool:
    """Whether SupportedFeatureProfiles names it."""
    listed = var(here, "SupportedFeatureProfiles")
    return undeclared(here) if listed is None else name.casefold() in map(str.casefold, listed)


@function()
def is_profile_list(here: Here16, value: str | None) -> bool:
    """Whether it lists Core, and nothing but feature profiles."""
    listed = set(typed("SupportedFeatureProfiles", (value or "").casefold()))
    return "core" in listed and listed <= set(map(str.casefold, PROFILE_NAMES))


@function()
def required_keys(here: Here16) -> list[str]:
    """The keys that the charge point's feature profiles require."""
    return [
        name
        for name, key in STANDARD_KEYS.items()
        if key.required_by and (key.required_by == "Core" or has_profile(here, key.required_by))
    ]


@function()
def keys_of_access(here: Here16, read_only: bool) -> list[str]:
    """Those of `required_keys()` that must be read-only, or that must be writable."""
    return [name for name in required_keys(here) if STANDARD_KEYS[name].is_read_only is read_only]


@function()
def authorization_key(here: Here16) -> str | None:
    """The configured password in hexadecimal digits; null unless it has the 16 to 20 bytes of an AuthorizationKey."""
    key = message_set.authorization_key(here.run.session.config.credentials.password or "")
    return key if 32 <= len(key) <= 40 else None


@function()
def is_password(here: Here16, value: str | None) -> bool:
    """Whether this is the configured password, as text or in hexadecimal digits."""
    password = here.run.session.config.credentials.password
    if not (password and value):
        return False
    return value in message_set.password_forms(password) or value.lower() == message_set.authorization_key(password)
