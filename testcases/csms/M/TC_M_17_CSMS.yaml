id: TC_M_17_CSMS
name: Retrieve certificates from Charging Station - CSMSRootCertificate & ManufacturerRootCertificate
purpose: A CSMS lists two types of a station's roots in one request.
source: {edition: 2025-12-03, page: 836}
use_cases: [M03]
requirements: [M03.FR.01]

main:
  - request: GetInstalledCertificateIds
    with: {certificateType: [CSMSRootCertificate, ManufacturerRootCertificate]}
  # The state GetInstalledCertificates, for two types in either order.
  - step: 1
    expect: GetInstalledCertificateIds
    check:
      certificateType: {contains: [CSMSRootCertificate, ManufacturerRootCertificate], count: 2}
    reply:
      status: Accepted
      certificateHashDataChain:
        - {certificateType: CSMSRootCertificate, certificateHashData: "{{ hash_data(csms_root()) }}"}
        - {certificateType: ManufacturerRootCertificate, certificateHashData: "{{ hash_data('manufacturer-root') }}"}
