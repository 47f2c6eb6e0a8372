id: TC_M_07_CS
name: Install CA certificate - Rejected - Certificate invalid
purpose: A station refuses an expired root, and does not keep it.
source: {edition: 2025-12-03, page: 433}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.07]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3
  needs:
    - that: not replaces_root()
      says: AdditionalRootCertificateCheck is not true

main:
  - step: 1-2
    send: InstallCertificate
    with: {certificateType: CSMSRootCertificate, certificate: "{{ certificate('expired-root') }}"}
    check:
      status: Rejected
  - step: 3-4
    send: GetInstalledCertificateIds
    with: {certificateType: [CSMSRootCertificate]}
    check:
      status: {one_of: [Accepted, NotFound]}
      certificateHashDataChain:
        holds: not lists(value, "expired-root")
        says: no entry for the expired root
        proved_by: installs-refused-root
