id: TC_M_24_CS
name: Get Charging Station Certificate status - Success
purpose: A station with a new V2G certificate asks for the status of both sub-CAs.
source: {edition: 2025-12-03, page: 449, errata: ["TC_M_24_CS"]}
use_cases: [M06]
requirements: [M06.FR.06, M06.FR.07]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled
  - use: Iso15118RootInstalled
    with: {type: MORootCertificate}
  - use: RenewV2GChargingStationCertificate

main:
  # The state answers these with an OCSP response. A request about the station's own certificate is allowed.
  - step: 1-2
    any_order:
      - expect: GetCertificateStatus
        since: before
        where:
          ocspRequestData: {holds: "identifies(value, 'v2g-sub-ca-1')", says: the hash data of sub-CA 1}
      - expect: GetCertificateStatus
        since: before
        where:
          ocspRequestData: {holds: "identifies(value, 'v2g-sub-ca-2')", says: the hash data of sub-CA 2}
