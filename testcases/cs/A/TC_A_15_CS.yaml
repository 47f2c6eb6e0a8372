id: TC_A_15_CS
name: Update Charging Station Certificate by request of CSMS - SignCertificateRequest Rejected
purpose: A station sends a signing request when asked, and takes its refusal.
source: {edition: 2025-12-03, page: 18}
use_cases: [A02]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3

main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: SignChargingStationCertificate}
    check:
      status: Accepted
  - step: 3-4
    expect: SignCertificate
    reply: {status: Rejected}
