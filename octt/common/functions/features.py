"""Which features the system under test has."""

from octt.common.functions.registry import Here, function
from octt.script.expressions import Unknown


class _Undeclared(Unknown):
    pass


@function("feature")
def feature(here: Here, name: str) -> bool:
    """Whether the system has this feature of Part 5: as declared under [features], or as it has shown itself."""
    config = here.run.session.config
    known = here.run.session.features[name]
    for declared in (name.upper(), known.formerly):
        if declared in config.features:
            return config.features[declared]
    try:
        if known.evidence is None:
            raise _Undeclared
        return here.run.is_true(here.scope, known.evidence)
    except _Undeclared:
        if (shown := here.run.role.shown_feature(name)) is not None:
            return shown
        raise Unknown(f'declare "{name}" ({known.name}) as true or false under [features]') from None


@function("feature")
def feature_is(here: Here, name: str, truth: bool) -> bool:
    """Whether the system is known to have the feature, or to lack it. It is never unknown."""
    try:
        return feature(here, name) == truth
    except Unknown:
        return False


@function()
def undeclared(here: Here) -> bool:
    """In a feature's evidence: the device model cannot settle it."""
    raise _Undeclared
