id: TC_H_19_CS
name: Reserve a specific EVSE - Use a reserved EVSE with GroupId
purpose: Another token of the reservation's group charges at the reserved EVSE.
source: {edition: 2025-12-03, page: 300}
use_cases: [H01, H03]
requirements: [H01.FR.15, H03.FR.04, H03.FR.08]
certification:
  profile: core
  when: feature("R-0")

configure:
  ReservationCtrlr.Enabled: {value: true, if: implemented}

before:
  - use: CacheCleared

main:
  - {step: 1-4, use: Reserved, with: {group: "{{ values.group_idtoken }}"}, save: reserved}
  # Part 6 numbers these two 3 and 4 again.
  - step: 5
    use: ReservationUsed
    with: {token: "{{ values.valid_idtoken2 }}", group: "{{ values.group_idtoken }}"}
  - {step: 6, use: EnergyTransferStarted}

post:
  - use: ReservationNamed
    since: 5
    requirement: H01.FR.15
    with: {reservation_id: "{{ reserved.reservation_id }}"}
