"""The certificates that a simulated station leaves the factory with."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

from octt.pki import CSMS_ROOT
from octt.simulator.personality import Personality

if TYPE_CHECKING:
    from octt.pki.authority import Pki


def security_profile_of(personality: Personality, variable: str) -> int:
    return int(personality.variables.get(variable, {}).get("value", 1))


def embedded_pki() -> "Pki":
    from octt.pki import authority

    return authority.embedded_pki()


def factory_security(pki: Callable[[], "Pki"]) -> dict[str, Any]:
    """Nothing is made until the station asks for it."""

    def certify(csr: str) -> str:
        from octt.pki.reading import read_request

        return pki().sign(read_request(csr))

    roots = {
        "CSMSRootCertificate": lambda: pki().get(CSMS_ROOT).pem,
        "ManufacturerRootCertificate": lambda: pki().get("manufacturer-root").pem,
    }
    return {"roots": roots, "certify": certify, "contract": lambda: pki().get("contract").pem}
