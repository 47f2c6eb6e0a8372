id: TC_E_46_CS
name: End of charging process 15118
purpose: A station reports that the EV has ended its ISO 15118 session.
source: {edition: 2025-12-03, page: 229}
use_cases: [E15]
requirements: [E15.FR.04, E15.FR.05]
certification: {profile: iso-15118}

before:
  - use: PlugAndChargePrepared
    with: {renews: false}
  - use: EVConnectedPreSession
  - use: Authorized15118
  - use: EnergyTransferStarted

main:
  - let: {ends: "{{ stops_at('Authorized', 'PowerPathClosed', 'EnergyTransfer') }}"}
  - manual: ev_stop_session
  # An EV stops drawing power before it ends the session, and the station may report that first.
  - step: 1-2
    expect: TransactionEvent
    until: message.triggerReason != "ChargingStateChanged" or message.eventType == "Ended"
    save: events
  - let: {stop: "{{ events[-1] }}"}
  - step: 1
    verify: stop
    check:
      eventType: "{{ 'Ended' if ends else 'Updated' }}"
      triggerReason: StopAuthorized
      transactionInfo.stoppedReason: {is: StoppedByEV, when: ends}
      transactionInfo.chargingState:
        holds: value == "EVConnected" or (value == null and len(events) > 1 and tx.charging_state == "EVConnected")
        says: EVConnected
