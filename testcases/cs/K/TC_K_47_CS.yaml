id: TC_K_47_CS
name: Get Composite Schedule - Unknown EVSEId
purpose: A station refuses a composite schedule for an EVSE that it does not have.
source: {edition: 2025-12-03, page: 379}
use_cases: [K08]
requirements: [K08.FR.05]
certification: {profile: [smart-charging, iso-15118]}

main:
  - step: 1-2
    send: GetCompositeSchedule
    with: {evseId: "{{ max(evse_ids) + 1 }}", duration: 300, chargingRateUnit: "{{ rate_unit() }}"}
    check:
      status: Rejected
      schedule: absent
