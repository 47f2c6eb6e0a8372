id: TC_M_18_CSMS
name: Retrieve certificates from Charging Station - All certificateTypes
purpose: A CSMS asks for all the certificates that a station has.
source: {edition: 2025-12-03, page: 837}
use_cases: [M03]
requirements: [M03.FR.01]
certification: {profile: core}

main:
  - request: GetInstalledCertificateIds
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: absent
    reply:
      status: Accepted
      certificateHashDataChain:
        - {certificateType: CSMSRootCertificate, certificateHashData: "{{ hash_data(csms_root()) }}"}
        - {certificateType: ManufacturerRootCertificate, certificateHashData: "{{ hash_data('manufacturer-root') }}"}
