id: TC_M_30_CS
name: Install CA certificate - AdditionalRootCertificateCheck - Reconnect using new CSMS Root - Success
purpose: A station drops its old CSMS root once it has connected with the new one.
source: {edition: 2025-12-03, page: 435}
use_cases: [M05]
requirements: [M05.FR.13]
certification:
  profile: core
  when: feature("AS-2")
irreversible: a new CSMS root replaces the station's old one
prerequisites:
  needs:
    - that: link.security_profile > 1
      says: the station is on security profile 2 or 3

configure:
  SecurityCtrlr.AdditionalRootCertificateCheck: true
before:
  - use: CertificateInstalled
    with: {name: "{{ new_csms_root() }}"}
  - when: link.security_profile == 3
    use: RenewChargingStationCertificate
    with: {root: "{{ new_csms_root() }}"}
  - link: accept
    with: {root: "{{ new_csms_root() }}"}

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  - step: 3-4
    expect: Connection
    check:
      accepted: {is: true, says: it takes a certificate of the new root, proved_by: ignores-new-root}
  - step: 5
    use: Booted
  - step: 6-7
    send: GetInstalledCertificateIds
    with: {certificateType: [CSMSRootCertificate]}
    check:
      status: Accepted
      certificateHashDataChain:
        holds: not lists(value, csms_root())
        says: no entry for the old root
        proved_by: keeps-fallback-root

post:
  - use: RootDistrusted
    requirement: M05.FR.13
    with: {root: "{{ csms_root() }}", trusted: "{{ new_csms_root() }}"}
