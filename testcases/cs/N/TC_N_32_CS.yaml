id: TC_N_32_CS
name: Clear Customer Information - Clear and no report
purpose: A station that is asked only to clear a token's data confirms it with a notification.
source: {edition: 2025-12-03, page: 498}
use_cases: [N10]
requirements: [N10.FR.01, N10.FR.06]
certification: {profile: core}

main:
  - let: {request_id: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ request_id }}", report: false, clear: true, idToken: "{{ values.valid_idtoken }}"}
    check:
      status: Accepted
  # The wording of `data` is the station's own, so only the message is judged.
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ request_id }}"}
    check:
      tbc: false  # N10.FR.06: one message
