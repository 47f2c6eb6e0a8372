id: TC_054_CS
name: Trigger Message
purpose: Each message that is triggered is sent.
source: {edition: "2026-02", page: 70}
profile: remote-trigger
configure:
  ClockAlignedDataInterval: {value: 0, if: writable}
main:
  - step: 1-2
    send: TriggerMessage
    with: {requestedMessage: MeterValues, connectorId: "{{ connector_id }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: MeterValues
    where: {connectorId: "{{ connector_id }}"}
    check:
      transactionId: absent
      meterValue[*].sampledValue[*].context: Trigger
      meterValue[*].sampledValue[*].format: Raw
      meterValue[*].sampledValue:
        holds: "[each for each in unsampled('MeterValuesSampledData', value) if each != 'SoC'] == []"
        says: a value for each measurand of MeterValuesSampledData that needs no EV
        requirement: OCPP 1.6, 5.17
  - step: 5-6
    send: TriggerMessage
    with: {requestedMessage: Heartbeat}
    check:
      status: Accepted
  - step: 7-8
    expect: Heartbeat
  - step: 9-10
    send: TriggerMessage
    with: {requestedMessage: StatusNotification, connectorId: "{{ connector_id }}"}
    check:
      status: Accepted
  - step: 11-12
    expect_status: {is: Available}
  - step: 13-14
    send: TriggerMessage
    with: {requestedMessage: DiagnosticsStatusNotification}
    check:
      status: {one_of: [Accepted, NotImplemented]}
    save: diagnostics
  - step: 15-16
    expect: DiagnosticsStatusNotification
    when: diagnostics.status == 'Accepted'
    check:
      status: Idle
  - step: 17-18
    send: TriggerMessage
    with: {requestedMessage: FirmwareStatusNotification}
    check:
      status: {one_of: [Accepted, NotImplemented]}
    save: firmware_status
  - step: 19-20
    expect: FirmwareStatusNotification
    when: firmware_status.status == 'Accepted'
    check:
      status: Idle
