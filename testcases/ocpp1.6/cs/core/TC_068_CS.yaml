id: TC_068_CS
name: Stop transaction - IdTag in StopTransaction matches IdTag in StartTransaction
purpose: Only the tag that started a transaction stops it.
source: {edition: "2026-02", page: 7}
profile: core
prerequisites:
  applies:
    - that: feature("LocalStop")
      says: a transaction can be stopped at the charge point
before:
  - use: Charging
main:
  - manual: present_token
    with: {token: "{{ values.valid_idtoken2 }}"}
  - step: 1
    absent: StopTransaction
    during: "{{ values.transaction_duration }}"
  - step: 1
    absent: Authorize
    when: not (values.shared_token_reader and len(connectors) > 1)
  - step: 3
    manual: present_token
  - step: 3-4
    expect: StopTransaction
    check:
      transactionId: "{{ tx.id }}"
      idTag: "{{ tags.valid }}"
  - step: 5-6
    expect_status: {is: Finishing, past: [SuspendedEV, SuspendedEVSE]}
post:
  - use: StaysIdle
    with: {status: [Finishing]}
  - absent: Authorize
    where: {idTag: "{{ tags.valid }}"}
    requirement: OCPP 1.6, 4.1
