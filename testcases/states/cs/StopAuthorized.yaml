state: StopAuthorized
purpose: The session is authorized to stop, by its token or by the CSMS.
source: {edition: 2025-12-03, page: 596}
params:
  how: "{{ values.authorization }}"
  token: "{{ values.valid_idtoken }}"
leaves: [Authorized]

before:
  - use: EnergyTransferStarted
    unless_reached: true

main:
  - wait: "{{ values.transaction_duration }}"
  - let:
      must_end: "{{ stops_at('Authorized', 'PowerPathClosed', 'EnergyTransfer') }}"
      reason: "{{ 'Local' if how == 'local' else 'Remote' }}"
  - when: how == "local"
    steps:
      - manual: present_token
        with: {token: "{{ token }}"}
      - step: 1-2
        expect: TransactionEvent
        check:
          triggerReason: StopAuthorized
          idToken.idToken: {is: "{{ token.idToken }}", or_absent: true}
          idToken.type: {is: "{{ token.type }}", or_absent: true}
          eventType: {is: Updated, when: not must_end}
          transactionInfo.stoppedReason: {is: Local, when: message.eventType == "Ended"}
  - when: how == "remote"
    steps:
      - step: 1-2
        send: RequestStopTransaction
        with: {transactionId: "{{ tx.id }}"}
        check:
          status: Accepted
      - step: 3-4
        expect: TransactionEvent
        check:
          triggerReason: RemoteStop
          eventType: {is: Updated, when: not must_end}
          transactionInfo.stoppedReason: {is: Remote, when: message.eventType == "Ended"}
  # Steps 3-4 of the local way, and 5-6 of the remote one. It is due only if the transaction has still to end.
  - step: 5-6
    when: not tx.ended
    optional: not must_end
    expect: TransactionEvent
    check:
      triggerReason: ChargingStateChanged
      transactionInfo.chargingState: EVConnected
      eventType: "{{ 'Ended' if must_end else 'Updated' }}"
      transactionInfo.stoppedReason: {is: "{{ reason }}", when: must_end}
  # Part 6, 2.1
  - when: how == "local" and not tx.ended
    upcoming: TransactionEvent
    where: {eventType: Ended}
    check:
      transactionInfo.stoppedReason: Local
