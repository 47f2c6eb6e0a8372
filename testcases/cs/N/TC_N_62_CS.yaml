id: TC_N_62_CS
name: Clear Customer Information - Clear and report - customerIdentifier
purpose: A station reports and clears what it has stored under a customer identifier, and then has nothing.
source: {edition: 2025-12-03, page: 499}
use_cases: [N10]
requirements: [N10.FR.01, N10.FR.03]
certification:
  profile: core
  when: feature("C-14")
prerequisites:
  applies:
    - that: feature("C-14")
      says: the station keeps customer information under a customerIdentifier

before:
  - manual: store_customer
    with: {customer_identifier: "{{ values.customer_identifier }}"}

main:
  - let: {first: "{{ new_id() }}", second: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ first }}", report: true, clear: true, customerIdentifier: "{{ values.customer_identifier }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ first }}"}
    until: not message.tbc
    check:
      data: {matches: "(?s).+", says: not empty}
  - step: 5-6
    send: CustomerInformation
    with: {requestId: "{{ second }}", report: true, clear: false, customerIdentifier: "{{ values.customer_identifier }}"}
    check:
      status: Accepted
  - step: 7-8
    expect: NotifyCustomerInformation
    where: {requestId: "{{ second }}"}
    until: not message.tbc
    check:
      data: ""
