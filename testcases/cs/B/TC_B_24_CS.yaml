id: TC_B_24_CS
name: Reset Charging Station - Reserved persists reset
purpose: A connector that was reserved is still so after a reset.
source: {edition: 2025-12-03, page: 63}
use_cases: [B11]
requirements: [B11.FR.01, B11.FR.03, B11.FR.04, B11.FR.05, B01.FR.03]
certification:
  profile: core
  when: feature("R-0")
prerequisites:
  applies:
    - that: feature("R-0")
      says: the station has reservations

configure:
  ReservationCtrlr.Enabled: {value: true, if: writable}

before:
  - use: Reserved

main:
  - step: 1-2
    use: Booting
  - step: 3-4
    expect: BootNotification
    check:
      reason: RemoteReset
    reply: {status: Accepted}
  # Use case B01 (step 4) allows Unavailable first. The state Reserved is for the whole EVSE (B11.FR.05).
  - step: 5-6
    expect_status: {of: evse, is: Reserved, others: Available, past: Unavailable}

post:
  - use: StatusKept
    with: {level: evse, status: Reserved}
