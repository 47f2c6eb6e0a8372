id: TC_M_19_CSMS
name: Retrieve certificates from Charging Station - No matching certificate found
purpose: A CSMS copes with a station that has no certificate of the type asked for.
source: {edition: 2025-12-03, page: 838}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.02]
certification: {profile: core}

main:
  - request: GetInstalledCertificateIds
    with: {certificateType: [ManufacturerRootCertificate]}
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: {is: [ManufacturerRootCertificate]}
    reply: {status: NotFound}
