id: TC_M_03_CS
name: Install CA certificate - V2GRootCertificate
purpose: A station installs a V2G root, and lists it.
source: {edition: 2025-12-03, page: 431}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.02]
certification: {profile: iso-15118}
# Part 6 leaves out stations with AdditionalRootCertificateCheck, which Part 2 applies to CSMS roots only.

main:
  - step: 1
    use: Iso15118RootInstalled
    with: {type: V2GRootCertificate}
  - step: 2
    use: GetInstalledCertificates
    with:
      roots: [{type: V2GRootCertificate, name: "{{ iso15118_root('V2GRootCertificate') }}"}]
