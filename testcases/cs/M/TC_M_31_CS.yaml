id: TC_M_31_CS
name: Install CA certificate - AdditionalRootCertificateCheck - Reconnect using new CSMS Root - Fallback mechanism
purpose: A station falls back on its old CSMS root while the CSMS's certificate still comes from that one.
source: {edition: 2025-12-03, page: 436}
use_cases: [M05]
requirements: [M05.FR.14]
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

main:
  - step: 1-2
    send: Reset
    with: {type: OnIdle}
    check:
      status: Accepted
  # A station may try both roots in one handshake, so no failed attempt need show.
  - step: 3-5
    expect: Connection
    where: {accepted: true}
    within: "{{ values.long_operation_timeout }}"
  - step: 6
    use: Booted
  - step: 7-8
    use: GetInstalledCertificates
