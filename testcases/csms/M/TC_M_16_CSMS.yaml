id: TC_M_16_CSMS
name: Retrieve certificates from Charging Station - MORootCertificate
purpose: A CSMS asks which MO root certificates a station has.
source: {edition: 2025-12-03, page: 835}
use_cases: [M03]
requirements: [M03.FR.01]
certification: {profile: iso-15118}

main:
  - step: 1
    use: GetInstalledCertificates
    with: {type: MORootCertificate, root: "{{ iso15118_root('MORootCertificate') }}"}
