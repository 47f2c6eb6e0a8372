"""The feature profiles, and what else cases presume of a system."""

from octt.config.model import System
from octt.script.features import Feature

_PROFILES = {
    "FirmwareManagement": "firmware-management",
    "LocalAuthListManagement": "local-auth-list",
    "RemoteTrigger": "remote-trigger",
    "Reservation": "reservation",
    "SmartCharging": "smart-charging",
}
PROFILE_NAMES = ("Core", *_PROFILES)
_UNLOCKS = "UnlockConnectorOnEVSideDisconnect"  # false and read-only on every fixed cable (errata 3.84)

FEATURES: dict[System, dict[str, Feature]] = {
    "CS": {
        **{
            name: Feature(f"The feature profile {name}", f'has_profile("{name}")', profile=profile)
            for name, profile in _PROFILES.items()
        },
        "Security": Feature("The security white paper", 'implemented("SecurityProfile")', profile="security"),
        "UnsignedFirmware": Feature(
            "Unsigned firmware updates, which the white paper's L01.FR.20 rules out",
            'not feature("Security") or undeclared()',
        ),
        "AuthorizationCache": Feature("An authorization cache", 'implemented("AuthorizationCacheEnabled")'),
        "OfflineStart": Feature(
            "Starting a transaction while offline",
            'feature("AuthorizationCache") or feature("LocalAuthListManagement") '
            'or implemented("AllowOfflineTxForUnknownId")',
        ),
        "LocalStart": Feature(
            "A reader or button that starts a transaction", 'values.authorization == "local" or undeclared()'
        ),
        "LocalStop": Feature("Stopping a transaction at the charge point", 'values.authorization == "local"'),
        "FixedCable": Feature("A fixed cable", f'not supports("{_UNLOCKS}", true) and undeclared()'),
        "PowerBackup": Feature("A backup supply, on which it stops transactions before it goes down"),
    },
    "CSMS": {
        **{name: Feature(f"The feature profile {name}", profile=profile) for name, profile in _PROFILES.items()},
        "Security": Feature("The security white paper", profile="security"),
    },
}
