id: TC_E_31_CS
name: Check Transaction status - Transaction with id ended - with message in queue
purpose: Back from an outage in which its transaction ended, a station says that it is over and has queued events, then sends them.
source: {edition: 2025-12-03, page: 215}
use_cases: [E14]
requirements: [E14.FR.03, E14.FR.04]
certification:
  profile: core
  when: >-
    not (not ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or (feature("C-32") and
    feature("C-72")) or (feature("C-35") and feature("C-75"))) and (not feature("C-10.1") and not feature("C-10.3")
    and not feature("C-10.4") and not feature("C-10.5")) and not feature("C-06.2"))

configure:
  SampledDataCtrlr.TxUpdatedMeasurands: "{{ values.tx_updated_measurands }}"
  SampledDataCtrlr.TxUpdatedInterval: "{{ values.tx_updated_interval }}"
  OCPPCommCtrlr.OfflineThreshold: "{{ values.retry_backoff_wait_minimum + values.transaction_duration + 60 }}"
  OCPPCommCtrlr.RetryBackOffWaitMinimum: "{{ values.retry_backoff_wait_minimum + values.transaction_duration }}"
  OCPPCommCtrlr.RetryBackOffRandomRange: 0
  OCPPCommCtrlr.UnlockOnEVSideDisconnect: {value: true, if: writable}
  # Without a token, nothing else could end such a transaction offline.
  TxCtrlr.StopTxOnEVSideDisconnect:
    value: true
    when: values.authorization == "remote" and var("TxCtrlr.TxStopPoint") == ["Authorized"]

before:
  - use: EnergyTransferStarted

main:
  - let:
      is_local: "{{ values.authorization == 'local' }}"
      ends_at_stop: "{{ stops_at('EnergyTransfer') or is_local and stops_at('Authorized', 'PowerPathClosed') }}"
      ends_at_unplug: >-
        {{ stops_at('EVConnected', 'PowerPathClosed') or stops_at('Authorized') and var('TxCtrlr.StopTxOnEVSideDisconnect') }}
  - link: offline
  # A lone event leaves the queue as the station reconnects, so a meter value has to go before it.
  - wait: "{{ values.tx_updated_interval }}"
  - use: StoppedWhileOffline
    with: {by: "{{ 'token' if is_local else 'ev' }}"}
  - link: online
    hold: TransactionEvent
  - step: 1-2
    send: GetTransactionStatus
    with: {transactionId: "{{ tx.id }}"}
    check:
      ongoingIndicator: false
      messagesInQueue: true
  - step: 3-4
    expect: TransactionEvent
    queue: true
    save: queued
  # The validations of StopAuthorized or EnergyTransferSuspended, and of the states from there to ParkingBayUnoccupied.
  - step: 3
    steps:
      - when: is_local
        verify: queued
        where: {triggerReason: StopAuthorized}
        check:
          idToken.idToken: {is: "{{ values.valid_idtoken.idToken }}", or_absent: true}
          idToken.type: {is: "{{ values.valid_idtoken.type }}", or_absent: true}
      - when: is_local and not ends_at_stop
        verify: queued
        some: {transactionInfo.chargingState: EVConnected}
      - when: not is_local
        verify: queued
        where:
          transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEV]}
          triggerReason: {none_of: [MeterValuePeriodic, MeterValueClock]}
        check:
          triggerReason:
            is: ChargingStateChanged
            when: message.transactionInfo.chargingState == "SuspendedEV"
      - when: not ends_at_stop
        verify: queued
        some: {triggerReason: EVCommunicationLost, transactionInfo.chargingState: Idle}
      - verify: queued[-1]
        check:
          eventType: Ended
          triggerReason:
            - {one_of: [StopAuthorized, ChargingStateChanged], when: ends_at_stop and is_local}
            - {is: "{{ 'EVCommunicationLost' if ends_at_unplug else 'EVDeparted' }}", when: not ends_at_stop}
          transactionInfo.stoppedReason:
            - {is: Local, when: is_local}
            - {is: StoppedByEV, when: ends_at_stop and not is_local}
