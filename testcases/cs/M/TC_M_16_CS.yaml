id: TC_M_16_CS
name: Retrieve certificates from Charging Station - MORootCertificate
purpose: A station lists its MO root.
source: {edition: 2025-12-03, page: 442}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled
    with: {type: MORootCertificate}

main:
  - step: 1
    use: GetInstalledCertificates
    with:
      roots: [{type: MORootCertificate, name: "{{ iso15118_root('MORootCertificate') }}"}]
