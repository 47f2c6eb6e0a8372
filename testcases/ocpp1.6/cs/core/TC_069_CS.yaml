id: TC_069_CS
name: Stop transaction - ParentIdTag in StopTransaction matches ParentIdTag in StartTransaction
purpose: Another tag of the same parent stops a transaction.
source: {edition: "2026-02", page: 8}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStop")
      says: a transaction can be stopped at the charge point
before:
  # A shared reader would take the second tag for a free connector.
  - for_each: '[each for each in connectors if each != connector]'
    when: values.shared_token_reader
    steps:
      - {use: SetConnectorUnavailable, at: "{{ item }}"}
  - use: Charging
    with: {parent: "{{ tags.parent }}"}
main:
  - manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 1-2
    expect: Authorize
    reply: {idTagInfo: {status: Accepted, parentIdTag: "{{ tags.parent }}"}}
    check:
      idTag: "{{ tags.valid2 }}"
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      idTag: "{{ tags.valid2 }}"
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysIdle
    with: {status: [Finishing]}
