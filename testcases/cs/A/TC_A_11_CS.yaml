id: TC_A_11_CS
name: Update Charging Station Certificate by request of CSMS - Success - Charging Station Certificate
purpose: A station renews its certificate when the CSMS asks.
source: {edition: 2025-12-03, page: 15}
use_cases: [A02, F06]
requirements: [A02.FR.02, A02.FR.03, A02.FR.06, A02.FR.08, A02.FR.09, F06.FR.04, F06.FR.05, F06.FR.10]
certification: {profile: advanced-security}
prerequisites:
  needs:
    - that: link.security_profile == 3
      says: the station is on security profile 3
    - that: allows_irreversible() or not keeps_own_certificate()
      says: the run has --allow-irreversible, as the certificate from trusted_roots is replaced for good

main:
  - step: 1
    use: RenewChargingStationCertificate

post:
  # The rule `station-certificate` judges whether the old certificate comes back.
  - use: Reconnected
    requirement: A02.FR.10
