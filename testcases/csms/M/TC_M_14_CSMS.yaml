id: TC_M_14_CSMS
name: Retrieve certificates from Charging Station - V2GRootCertificate
purpose: A CSMS asks which V2G root certificates a station has.
source: {edition: 2025-12-03, page: 833}
use_cases: [M03]
requirements: [M03.FR.01]
certification: {profile: iso-15118}

main:
  - step: 1
    use: GetInstalledCertificates
    with: {type: V2GRootCertificate, root: "{{ iso15118_root('V2GRootCertificate') }}"}
