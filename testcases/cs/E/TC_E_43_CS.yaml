id: TC_E_43_CS
name: Offline Behaviour - Transaction during offline period
purpose: A transaction that began and ended during an outage is delivered whole afterwards.
source: {edition: 2025-12-03, page: 226}
use_cases: [E12]
requirements: [E12.FR.01, E12.FR.02, E12.FR.06]
certification:
  profile: core
  when: feature("C-01")
prerequisites:
  applies:
    - that: >-
        values.valid_idtoken.type != "NoAuthorization" or feature("C-30") or feature("C-31") or feature("C-32") or
        feature("C-33") or feature("C-34") or feature("ISO")
      says: the station has another way to authorize than NoAuthorization
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

before:
  - use: TransactionEventsInQueueEnded

main:
  - step: 1-2
    expect: TransactionEvent
    queue: true
    check:
      offline: true
    save: queued
  - step: 1
    verify: queued
    some:
      - eventType: Started
      - eventType: Ended
      # Part 6, 2.1
      - {idToken.idToken: "{{ values.valid_idtoken.idToken }}", idToken.type: "{{ values.valid_idtoken.type }}"}
      - evse.connectorId: "{{ connector.connector_id }}"
