id: TC_039_CS
name: Offline Transaction
purpose: A transaction that began and ended offline is reported in order once the connection is back.
source: {edition: "2024-04", page: 42}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStart")
      says: a tag can be presented at the charge point
    - that: feature("OfflineStart")
      says: it can start a transaction while offline
    - that: feature("LocalStop")
      says: a transaction can be stopped at the charge point
before:
  - use: OfflineAuthorization
main:
  - link: offline
  - wait: "{{ values.reaction_time }}"
  - manual: present_token
  - wait: "{{ values.reaction_time }}"
  - manual: plug_in
  - wait: "{{ values.reaction_time }}"
  - wait: "{{ values.transaction_duration }}"
  - manual: present_token
  - wait: "{{ values.reaction_time }}"
  - manual: unplug
  - wait: "{{ values.reaction_time }}"
  - let: {reported_before: "{{ len(status_reports()) }}"}
  - link: online
  - step: 1-2
    expect: StartTransaction
    check:
      connectorId: "{{ connector_id }}"
      idTag: "{{ tags.valid }}"
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      reason: Local
post:
  - absent: StartTransaction
    during: "{{ values.transaction_duration }}"
  - verify: last_status_report()
    when: len(status_reports()) > reported_before  # none is due, as it is Available again
    check:
      status: Available
