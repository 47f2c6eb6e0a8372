id: TC_M_01_CS
name: Install CA certificate - CSMSRootCertificate
purpose: A station installs a new CSMS root, and lists it.
source: {edition: 2025-12-03, page: 429}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.02]
certification: {profile: core}
prerequisites:
  applies:
    - that: link.security_profile > 1 or values.supports_tls
      says: the station supports security profile 2 or 3
  needs:
    - that: allows_irreversible() or not replaces_root()
      says: the run has --allow-irreversible, as AdditionalRootCertificateCheck makes the new root replace the old

main:
  - step: 1
    use: CertificateInstalled
    with: {name: "{{ new_csms_root() }}"}
  - step: 2
    use: GetInstalledCertificates
    with:
      roots: [{type: CSMSRootCertificate, name: "{{ new_csms_root() }}"}]
