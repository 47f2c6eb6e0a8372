id: TC_M_15_CSMS
name: Retrieve certificates from Charging Station - V2GCertificateChain
purpose: A CSMS asks which V2G certificate chains a station has.
source: {edition: 2025-12-03, page: 834}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.05]
certification: {profile: iso-15118}

main:
  - request: GetInstalledCertificateIds
    with: {certificateType: [V2GCertificateChain]}
  - step: 1-2
    expect: GetInstalledCertificateIds
    check:
      certificateType: {is: [V2GCertificateChain]}
    reply:
      status: Accepted
      certificateHashDataChain:
        - certificateType: V2GCertificateChain
          certificateHashData: "{{ hash_data('v2g-station') }}"
          childCertificateHashData: ["{{ hash_data('v2g-sub-ca-2') }}", "{{ hash_data('v2g-sub-ca-1') }}"]
