id: TC_M_13_CSMS
name: Retrieve certificates from Charging Station - ManufacturerRootCertificate
purpose: A CSMS asks which manufacturer root certificates a station has.
source: {edition: 2025-12-03, page: 832}
use_cases: [M03]
requirements: [M03.FR.01]
certification: {profile: core}

main:
  - step: 1
    use: GetInstalledCertificates
    with: {type: ManufacturerRootCertificate}
