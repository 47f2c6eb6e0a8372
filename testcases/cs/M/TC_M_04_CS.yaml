id: TC_M_04_CS
name: Install CA certificate - MORootCertificate
purpose: A station installs an MO root, and lists it.
source: {edition: 2025-12-03, page: 432}
use_cases: [M05]
requirements: [M05.FR.01, M05.FR.02]
certification: {profile: iso-15118}
# Part 6 leaves out stations with AdditionalRootCertificateCheck, which Part 2 applies to CSMS roots only.

main:
  - step: 1
    use: Iso15118RootInstalled
    with: {type: MORootCertificate}
  - step: 2
    use: GetInstalledCertificates
    with:
      roots: [{type: MORootCertificate, name: "{{ iso15118_root('MORootCertificate') }}"}]
