id: TC_A_12_CS
name: Update Charging Station Certificate by request of CSMS - Success - V2G Certificate
purpose: A station renews its V2G certificate when the CSMS asks.
source: {edition: 2025-12-03, page: 16}
use_cases: [A02, F06]
requirements: [A02.FR.02, A02.FR.03, A02.FR.06, A02.FR.13, A02.FR.15, F06.FR.04, F06.FR.05, F06.FR.10]
certification: {profile: iso-15118}

before:
  - use: Iso15118RootInstalled  # without it the station must reject the certificate (A02.FR.06)

main:
  - step: 1
    use: RenewV2GChargingStationCertificate
