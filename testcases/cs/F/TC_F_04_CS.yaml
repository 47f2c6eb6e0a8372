id: TC_F_04_CS
name: Remote start transaction - Remote start first - Cable plugin timeout
purpose: A remote start whose EV never comes times out, and the EVSE is ready for the next one.
source: {edition: 2025-12-03, page: 233}
use_cases: [F02, E03]
requirements: [F02.FR.01, E03.FR.01, E03.FR.05]
certification: {profile: core}

configure:
  TxCtrlr.EVConnectionTimeOut: "{{ values.ev_connection_timeout }}"
  AuthCtrlr.Enabled: {value: true, if: writable}
  AuthCtrlr.DisableRemoteAuthorization: {value: false, if: implemented}
  TxCtrlr.TxStartPoint:
    contains: [Authorized, ParkingBayOccupancy]
    when: supports("TxCtrlr.TxStartPoint", "Authorized") or supports("TxCtrlr.TxStartPoint", "ParkingBayOccupancy")

before:
  - use: Authorized
    with: {how: remote, lapses: true}

main:
  - when: not tx.ongoing
    wait: "{{ values.ev_connection_timeout + timeouts.tolerance }}"
  - when: tx.ongoing
    steps:
      - let: {expires: "{{ time(tx.last.timestamp) + values.ev_connection_timeout }}"}
      - step: 1-2
        expect: TransactionEvent
        within: "{{ values.ev_connection_timeout }}"
        check:
          triggerReason: EVConnectTimeout
          # F02.FR.08: with this stop point, the transaction goes on until the bay is left.
          eventType: {is: Ended, when: not stops_at("ParkingBayOccupancy")}
          timestamp: {min: "{{ expires }}"}
  - step: 3
    use: Authorized
    with: {how: remote, lapses: true}
