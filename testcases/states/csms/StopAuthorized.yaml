state: StopAuthorized
purpose: The driver has presented the token again, to stop.
source: {edition: 2025-12-03, page: 908}

before:
  - use: EnergyTransferStarted
    unless_reached: true

main:
  - wait: "{{ values.transaction_duration }}"
  # Part 6 names no idToken here, but only an event with one is owed an idTokenInfo.
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      idToken: "{{ values.valid_idtoken }}"
    check:
      idTokenInfo.status: Accepted
