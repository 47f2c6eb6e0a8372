state: EVConnectTimedOut
purpose: An authorization has lapsed, as no EV was connected within EVConnectionTimeOut.
params:
  # With other stop points, Part 6 has the transaction go on, and E03.FR.05 advises to end it.
  event_types: >-
    {{ ['Ended'] if stops_at('Authorized') else ['Updated'] if stops_at('ParkingBayOccupancy') else ['Updated', 'Ended'] }}
leaves: [Authorized]

main:
  - step: start
    let:
      timeout: "{{ var('TxCtrlr.EVConnectionTimeOut') }}"
      left: "{{ timeout - (now() - arrived(tx.last) if tx.ongoing else 0) }}"
  - when: not tx.ongoing
    wait: "{{ timeout + timeouts.tolerance }}"
  - step: 1-2
    when: tx.ongoing
    expect: TransactionEvent
    within: "{{ timeout }}"
    timing: {since: start, min: "{{ left }}", proved_by: early-ev-timeout}
    check:
      triggerReason: EVConnectTimeout
      eventType: {one_of: "{{ event_types }}"}
      transactionInfo.stoppedReason: {is: Timeout, when: message.eventType == "Ended"}
