id: TC_E_39_CS
name: Stop transaction options - Deauthorized - timeout
purpose: An authorization lapses when no cable comes, so that an EV plugged in later gets no energy.
source: {edition: 2025-12-03, page: 185}
use_cases: [E06(S3)]
requirements: [E06.FR.04, E06.FR.15]
certification: {profile: core}

configure:
  # Part 6 keeps this as a prerequisite, but the 2023-12 errata (5.1.6, 6.1.17) open the case to every stop point.
  TxCtrlr.TxStopPoint: {contains: Authorized, when: 'supports("TxCtrlr.TxStopPoint", "Authorized")'}
  TxCtrlr.EVConnectionTimeOut: "{{ values.ev_connection_timeout }}"
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}

before:
  - use: Authorized
    with: {lapses: true}

main:
  # After a start in the parking bay Part 6 wants Updated, and the stop point Authorized calls for Ended.
  - step: 1-2
    when: stops_at("Authorized")
    use: EVConnectTimedOut
    with: {event_types: "{{ ['Updated', 'Ended'] if starts_at('ParkingBayOccupancy') else ['Ended'] }}"}
  - {step: 1-2, when: not stops_at("Authorized"), use: EVConnectTimedOut}
  - let: {goes_on: "{{ tx.ongoing }}"}
  - manual: plug_in
  - step: 3-4
    expect_status: {is: Occupied}
  - step: 5-6
    expect: TransactionEvent
    optional: true
    during: "{{ timeouts.message }}"
    check:
      eventType: "{{ 'Updated' if goes_on else 'Started' }}"  # Part 6 writes Ended, which no first event can be
      triggerReason: CablePluggedIn
      transactionInfo.chargingState: {not: Charging}
