id: TC_N_28_CS
name: Get Customer Information - Accepted + no data
purpose: A station says in one message that it has nothing stored about a token.
source: {edition: 2025-12-03, page: 493}
use_cases: [N09]
requirements: [N09.FR.02, N09.FR.06]
certification:
  profile: core
  when: >-
    ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71"))) and (feature("LA-0") or
    feature("C-49"))

before:
  - use: CustomerCleared
  # Clearing leaves the local list alone, and the owner's may hold the token.
  - let: {may_be_listed: false}
  - when: implemented("LocalAuthListCtrlr.Entries")
    steps:
      - send: GetVariables
        with: {getVariableData: ["{{ ref('LocalAuthListCtrlr.Entries') }}"]}
        save: entries
      - let: {may_be_listed: "{{ entries.getVariableResult[0].attributeValue != '0' }}"}

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ request_id }}", report: true, clear: false, idToken: "{{ values.valid_idtoken }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ request_id }}"}
    check:
      tbc: false
      data: {is: "", when: not may_be_listed, requirement: N09.FR.06}
