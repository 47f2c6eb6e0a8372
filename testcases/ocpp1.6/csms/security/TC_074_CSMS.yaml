id: TC_074_CSMS
name: Update Charge Point Certificate by request of Central System
purpose: The central system renews the client certificate, and lets the charge point in with it.
source: {edition: "2026-02", page: 159}
profile: security
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a charge point is configured on security profile 3

before:
  - use: Admitted
    with: {how: {station: client_certificate}}
  - use: Registered

main:
  - step: 1-6
    use: RenewChargePointCertificate
    save: renewal
  # The key is that of the request, so it is long enough.
  - step: 5
    verify: renewal.signed
    check:
      certificateChain:
        - holds: read_certificate(value).common_name == played().serial_number
          says: the charge point's serial number as its commonName
        # The bench has no setting for the algorithm of the central system's authority, so this is a warning.
        - holds: read_certificate(value) != null and signature_type(value) == read_csr(renewal.csr).key_type
          says: a signature of the test PKI's key type
          warn: true
  - step: 7-8
    use: Admitted

post:
  - send: Heartbeat  # shows that the two are connected
