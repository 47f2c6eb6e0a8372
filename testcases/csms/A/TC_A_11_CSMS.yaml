id: TC_A_11_CSMS
name: Update Charging Station Certificate by request of CSMS - Success - Charging Station Certificate
purpose: A CSMS renews the client certificate, and lets the station in with the new one.
source: {edition: 2025-12-03, page: 623}
use_cases: [A02, F06]
requirements: [A02.FR.11, A02.FR.14, F06.FR.01]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: has_station("client_certificate")
      says: a station is configured on security profile 3

before:
  - use: Booted
    with: {station: client_certificate}

main:
  - step: 1
    use: RenewChargingStationCertificate
  - step: 3
    use: Connected

post:
  - send: Heartbeat  # shows that the two are connected
