id: TC_M_12_CSMS
name: Retrieve certificates from Charging Station - CSMSRootCertificate
purpose: A CSMS lists a station's CSMS roots, by each of the three hash algorithms.
source: {edition: 2025-12-03, page: 831}
use_cases: [M03]
requirements: [M03.FR.01]

main:
  - step: 1
    use: GetInstalledCertificates
    with: {type: CSMSRootCertificate, algorithm: SHA256}
  - step: 2
    use: GetInstalledCertificates
    with: {type: CSMSRootCertificate, algorithm: SHA384}
  - step: 3
    use: GetInstalledCertificates
    with: {type: CSMSRootCertificate, algorithm: SHA512}
