"""An EV's contract: installing it, and authorizing with it (Part 2, C07, M01 and M02)."""

import asyncio
import base64

from octt.simulator.faults import fault
from octt.simulator.rpc import Payload
from octt.simulator.station.firmware import Part
from octt.simulator.station.hardware import Socket
from octt.simulator.station.parts.known_tokens import TokenCache
from octt.simulator.station.parts.local_list import LocalList
from octt.simulator.station.parts.outbox import Outbox
from octt.simulator.station.parts.transactions import Session, Transactions
from octt.simulator.station.parts.trust_store import TrustStore
from octt.simulator.station.parts.v2g_certificate import V2G_ROOT, V2gCertificate
from octt.simulator.station.parts.vehicle import Vehicle

_HANDSHAKE = 1.0  # seconds for SLAC and TLS
_ACTIONS = {"install": "Install", "update": "Update"}
# The simulated EV has no EXI codec: it sends this, and takes any answer that begins like an EXI stream.
_REQUEST = base64.b64encode(b"\x80a simulated EV asks for its contract").decode()

IGNORES_VERDICT = fault("charges-on-refused-contract", "A contract that the CSMS refuses still authorizes.")
ALWAYS_OFFLINE = fault("validates-contract-offline", "Offline it takes a known contract, whatever is configured.")
NO_OCSP_DATA = fault("authorizes-bare-emaid", "It asks about an eMAID, and says nothing of the certificate.")
GOES_ON = fault("authorizes-without-contract", "It asks about an eMAID although the contract's installation failed.")


class PlugAndCharge(Part):
    """The factory's `security` has `contract`, a function that gives the PEM chain of the EV's contract."""

    features = {"ISO-4": False}

    def started(self) -> None:
        self.part(Vehicle).arrivals.append(self._ev_came)

    def _is_on(self, name: str) -> bool:
        return self.store.is_on(f"ISO15118Ctrlr.{name}")

    def _ev_came(self, session: Session, socket: Socket) -> None:
        # Plug and Charge needs TLS, and so the station's V2G certificate.
        if socket.ev_mode in ("contract", *_ACTIONS) and self._is_on("PnCEnabled") and self.part(V2gCertificate).links:
            self.spawn(self._identify(session, socket))

    async def _identify(self, session: Session, socket: Socket) -> None:
        from octt.simulator.station import x509

        await asyncio.sleep(_HANDSHAKE)
        if not socket.has_ev or session.token:
            return
        if socket.ev_mode in _ACTIONS and not await self._fetch_contract(socket) and not self.has(GOES_ON):
            return
        chain = self.firmware.factory.security["contract"]()
        token = {"idToken": x509.common_name(chain), "type": "eMAID"}
        trust = self.part(TrustStore)
        roots = [*trust.roots("MORootCertificate"), *trust.roots(V2G_ROOT)]
        is_valid = x509.is_trusted(chain, roots, self.now())
        if self.part(Outbox).is_online:
            info = await self._ask(token, chain, roots, is_valid=is_valid)
        else:
            info = self._offline(token) if is_valid else None
        if info and (info["status"] == "Accepted" or self.has(IGNORES_VERDICT)) and socket.has_ev and not session.token:
            self.part(Transactions).authorize(session, token, info)

    async def _fetch_contract(self, socket: Socket) -> bool:
        if not self._is_on("ContractCertificateInstallationEnabled"):
            return False
        request = {"iso15118SchemaVersion": "urn:iso:15118:2:2013:MsgDef", "exiRequest": _REQUEST}
        answer = await self.part(Outbox).call(
            "Get15118EVCertificate", request | {"action": _ACTIONS[socket.ev_mode or ""]}
        )
        # In base64, a first byte that begins with the bits 10 is one of g to v.
        return answer is not None and answer["status"] == "Accepted" and "g" <= answer["exiResponse"][:1] <= "v"

    async def _ask(self, token: Payload, chain: str, roots: list[str], *, is_valid: bool) -> Payload | None:
        from octt.simulator.station import x509_chains

        if not (is_valid or self._is_on("CentralContractValidationAllowed")):
            return None
        algorithm = self.trait("hash_algorithm", "SHA256")
        data = [x509_chains.ocsp_data(*link, algorithm) for link in x509_chains.with_issuers(chain, roots)]
        proof = {
            "iso15118CertificateHashData": data if is_valid or self.habits.chatters else None,
            "certificate": None if is_valid else chain,  # C07.FR.06
        }
        answer = await self.part(Outbox).call(
            "Authorize", {"idToken": token} | ({} if self.has(NO_OCSP_DATA) else proof)
        )
        if answer is None:
            return None
        info: Payload = answer["idTokenInfo"]
        self.part(TokenCache).remember(token, info)
        return info if answer.get("certificateStatus", "Accepted") == "Accepted" else {"status": "Invalid"}

    def _offline(self, token: Payload) -> Payload | None:
        """C07.FR.07 to 12."""
        if not (self._is_on("ContractValidationOffline") or self.has(ALWAYS_OFFLINE)):
            return None
        if not self.store.is_on("AuthCtrlr.LocalAuthorizeOffline"):
            return None
        unknown = {"status": "Accepted"} if self.store.is_on("AuthCtrlr.OfflineTxForUnknownIdEnabled") else None
        return self.part(LocalList).info_on(token) or self.part(TokenCache).info_on(token) or unknown
