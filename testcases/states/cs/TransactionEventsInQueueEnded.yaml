state: TransactionEventsInQueueEnded
purpose: A whole transaction has taken place during an outage, and the station is just back.
source: {edition: 2025-12-03, page: 575}

configure:
  AuthCtrlr.OfflineTxForUnknownIdEnabled: {value: true, if: writable}

before:
  - use: IdTokenKnownOffline

main:
  - step: 1
    link: offline
  - wait: "{{ values.reaction_time }}"
  - when: starts_at("ParkingBayOccupancy") or stops_at("ParkingBayOccupancy")
    manual: drive_in
  - manual: plug_in
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  # An automated operator is done before the station has begun to charge.
  - wait: "{{ values.transaction_duration }}"
  - use: StoppedWhileOffline
  - step: 2
    link: online
