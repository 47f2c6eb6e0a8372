state: Deauthorized
purpose: The CSMS refuses the token in the first event that names it, and the station withdraws the authorization.
source: {edition: 2025-12-03, page: 599}
params:
  token: "{{ values.valid_idtoken }}"  # the caller has used Authorized, with an `info` that refuses it
leaves: [Authorized]

before:
  - when: not tx.ongoing
    use: EVConnectedPreSession
    unless_reached: true

main:
  # With an early start point, the states before have taken this event.
  - step: 1-2
    when: not tx.ongoing
    expect: TransactionEvent
    check:
      idToken.idToken: "{{ token.idToken }}"
      idToken.type: "{{ token.type }}"
  - let:
      must_end: "{{ stops_at('Authorized', 'PowerPathClosed', 'EnergyTransfer') }}"
      is_plugged: "{{ reached('EVConnectedPreSession') }}"
  - when: var("TxCtrlr.StopTxOnInvalidId")
    steps:
      - step: 3-4
        expect: TransactionEvent
        until: message.triggerReason == "Deauthorized" or message.eventType == "Ended"
        save: events
      - step: 3
        verify: events[-1]
        check:
          triggerReason: Deauthorized
          eventType: "{{ 'Ended' if must_end else 'Updated' }}"
          transactionInfo.stoppedReason: {is: DeAuthorized, when: must_end}
          transactionInfo.chargingState:
            - {one_of: [EVConnected, SuspendedEVSE], when: must_end and is_plugged}
            # Part 6 wants it here too, and E05.FR.09 lets it follow in the next event.
            - {one_of: [EVConnected, SuspendedEVSE], when: is_plugged and not must_end, warn: true}
      - step: 3-4
        when: is_plugged and tx.ongoing and tx.charging_state not in ["EVConnected", "SuspendedEVSE"]
        expect: TransactionEvent
        check:
          transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE]}
  - step: 5-6
    when: is_plugged and feature("HFS-1")
    send: UnlockConnector
    with: {evseId: "{{ connector.evse_id }}", connectorId: "{{ connector.connector_id }}"}
  - reached: [StopAuthorized, EVConnectedPostSession]
