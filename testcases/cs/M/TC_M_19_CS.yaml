id: TC_M_19_CS
name: Retrieve certificates from Charging Station - No matching certificate found
purpose: A station says so when it has no root of the type that is asked for.
source: {edition: 2025-12-03, page: 445}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.02]
certification: {profile: core}

before:
  - use: CertificatesRemoved
    with: {type: MORootCertificate}

main:
  - step: 1-2
    send: GetInstalledCertificateIds
    with: {certificateType: [MORootCertificate]}
    check:
      status: NotFound
      certificateHashDataChain: absent
