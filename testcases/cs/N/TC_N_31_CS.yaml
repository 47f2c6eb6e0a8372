id: TC_N_31_CS
name: Clear Customer Information - Clear and report + no data
purpose: A station that is asked to clear and report a token of which it has nothing says so.
source: {edition: 2025-12-03, page: 497}
use_cases: [N10]
requirements: [N10.FR.01, N10.FR.04]
certification:
  profile: core
  when: >-
    ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71"))) and (feature("LA-0") or
    feature("C-49"))

before:
  - use: CustomerCleared

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ request_id }}", report: true, clear: true, idToken: "{{ values.valid_idtoken }}"}
    check:
      status: Accepted
  # The wording of `data` is the station's own, so only the message is judged.
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ request_id }}"}
    check:
      tbc: false  # N10.FR.04: one message
