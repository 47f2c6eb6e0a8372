id: TC_M_14_CS
name: Retrieve certificates from Charging Station - V2GRootCertificate
purpose: A station lists its V2G root.
source: {edition: 2025-12-03, page: 440}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled
    with: {type: V2GRootCertificate}

main:
  - step: 1
    use: GetInstalledCertificates
    with:
      roots: [{type: V2GRootCertificate, name: "{{ iso15118_root('V2GRootCertificate') }}"}]
