"""The certificate that the station shows to an EV, and its OCSP status (Part 2, A02, M03 and M06)."""

from collections.abc import Callable

from octt.simulator.faults import fault
from octt.simulator.rpc import Answer, Payload
from octt.simulator.station.firmware import Firmware, Part
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.trust_store import TrustStore

V2G, V2G_ROOT = "V2GCertificate", "V2GRootCertificate"

RSA_KEY = fault("v2g-key-is-rsa", "It asks for a V2G certificate for an RSA key.")
LEAF_ONLY = fault("ocsp-for-leaf-only", "It asks for the status of its V2G certificate, and not of the sub-CAs.")
NO_CHILDREN = fault("v2g-chain-lacks-sub-cas", "It lists its V2G certificate without the sub-CAs.")


class V2gCertificate(Part):
    def __init__(self, firmware: Firmware) -> None:
        super().__init__(firmware)
        self.waiting_key: str | None = None
        if self.feature("ISO"):  # other stations do not know the trigger
            self.trigger_SignV2GCertificate = self._triggered

    def started(self) -> None:
        self.part(TrustStore).chains = self._listed

    @property
    def links(self) -> list[tuple[str, str]]:
        """The certificate and its sub-CAs, each with its issuer. They go with their root (M04.FR.08)."""
        if "v2g_chain" not in self.hardware.flash:
            return []
        from octt.simulator.station import x509, x509_chains

        chain, roots = self.hardware.flash["v2g_chain"], self.part(TrustStore).roots(V2G_ROOT)
        if x509.is_trusted(chain, roots, self.now()):
            return x509_chains.with_issuers(chain, roots)
        del self.hardware.flash["v2g_chain"]
        return []

    def _listed(self) -> list[Payload]:
        data = [self.part(TrustStore).hash_data(*link) for link in self.links]
        children = None if self.has(NO_CHILDREN) else data[1:][:: -1 if self.habits.swaps_case else 1] or None
        entry = {"certificateType": "V2GCertificateChain", "childCertificateHashData": children}
        return [entry | {"certificateHashData": leaf} for leaf in data[:1]]

    def _triggered(self, evse: Payload | None) -> Callable[[], None] | None:
        def ask() -> None:
            from octt.simulator.station import x509

            name, owner = (self.store.get(f"ISO15118Ctrlr.{each}") for each in ("SeccId", "OrganizationName"))
            csr, self.waiting_key = x509.new_request(name[:64] or "SECC", owner, 2048 if self.has(RSA_KEY) else None)
            self.part(Outbox).post("SignCertificate", {"csr": csr, "certificateType": V2G}, invited=True)

        return ask if self.store.is_on("ISO15118Ctrlr.V2GCertificateInstallationEnabled") else None

    def install(self, chain: str) -> Answer:
        from octt.simulator.station import x509

        is_trusted = x509.is_trusted(chain, self.part(TrustStore).roots(V2G_ROOT), self.now())
        if not (is_trusted and self.waiting_key and x509.is_for_key(chain, self.waiting_key)):
            return Answer({"status": "Rejected"})
        self.hardware.flash["v2g_chain"], self.waiting_key = chain, None
        return Answer({"status": "Accepted"}, self._refresh_statuses)

    def _refresh_statuses(self) -> None:
        """M06.FR.07. Some stations also ask about the leaf, and some begin at the top."""
        from octt.simulator.station import x509_chains

        links = self.links[:1] if self.has(LEAF_ONLY) else self.links[0 if self.habits.chatters else 1 :]
        for link in reversed(links) if self.habits.event_before_status else links:
            data = x509_chains.ocsp_data(*link, self.trait("hash_algorithm", "SHA256"))
            self.part(Outbox).post("GetCertificateStatus", {"ocspRequestData": data})
