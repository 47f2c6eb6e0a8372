state: CustomerCleared
purpose: The station has cleared what it knew about the valid token.

main:
  - let: {request_id: "{{ new_id() }}"}
  - send: CustomerInformation
    with: {requestId: "{{ request_id }}", report: false, clear: true, idToken: "{{ values.valid_idtoken }}"}
    check:
      status: Accepted
  - expect: NotifyCustomerInformation
    where: {requestId: "{{ request_id }}"}
    until: not message.tbc
