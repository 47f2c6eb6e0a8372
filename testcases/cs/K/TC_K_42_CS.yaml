id: TC_K_42_CS
name: Get Composite Schedule - chargingRateUnit not supported
purpose: A station refuses a composite schedule in a unit that it does not have.
source: {edition: 2025-12-03, page: 378}
use_cases: [K08]
requirements: [K08.FR.07]
certification:
  profile: [smart-charging, iso-15118]
  when: not (feature("SC-2.1") and feature("SC-2.2"))
prerequisites:
  applies:
    - that: not (feature("SC-2.1") and feature("SC-2.2"))
      says: the station lacks one of the two charging rate units

main:
  - step: 1-2
    send: GetCompositeSchedule
    with: {evseId: 0, duration: 300, chargingRateUnit: "{{ 'W' if feature('SC-2.1') else 'A' }}"}
    check:
      status: Rejected
      schedule: absent
