state: Authorized
purpose: A driver has presented a token that the CSMS accepts.
source: {edition: 2025-12-03, page: 905}
params:
  token: "{{ values.valid_idtoken }}"

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ token }}"}
    check:
      idTokenInfo.status: Accepted
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: "{{ 'Updated' if tx.ongoing else 'Started' }}"
      triggerReason: Authorized
      idToken: "{{ token }}"
    check:
      idTokenInfo.status: Accepted
