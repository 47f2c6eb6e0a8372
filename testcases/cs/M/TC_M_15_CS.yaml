id: TC_M_15_CS
name: Retrieve certificates from Charging Station - V2GCertificateChain
purpose: A station lists its V2G certificate, with the sub-CAs as its children.
source: {edition: 2025-12-03, page: 441}
use_cases: [M03]
requirements: [M03.FR.01, M03.FR.03, M03.FR.04, M03.FR.05]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled
  - use: RenewV2GChargingStationCertificate
    save: renewal

main:
  - step: 1
    send: GetInstalledCertificateIds
    with: {certificateType: [V2GCertificateChain]}
    check:
      status: Accepted
      certificateHashDataChain:
        - holds: lists(value, renewal.issued, "V2GCertificateChain")
          says: a V2GCertificateChain with the hash data of the new certificate
        - holds: >-
            all([any([identifies(child, name) for each in value or [] for child in each.childCertificateHashData or []
            if identifies(each.certificateHashData, renewal.issued)]) for name in ["v2g-sub-ca-1", "v2g-sub-ca-2"]])
          says: both sub-CAs in the childCertificateHashData of the new certificate
          proved_by: v2g-chain-lacks-sub-cas
