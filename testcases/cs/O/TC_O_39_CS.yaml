id: TC_O_39_CS
name: Set Display Message - State Faulted
purpose: A message for the state Faulted is shown only while the station has a fault.
source: {edition: 2025-12-03, page: 570}
use_cases: [O01]
prerequisites:
  applies:
    - that: feature("UI-0")
      says: the station has a display for messages
    - that: '"Faulted" in display_supports("state")'
      says: the station takes messages for the state Faulted

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(state='Faulted') }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - manual: cause_fault
  # It is enough that either the station or the connector is reported.
  - step: 3-4
    expect: NotifyEvent
    optional: true
    within: "{{ values.reaction_time }}"
    where:
      eventData:
        some: {component.name: ChargingStation, variable.name: AvailabilityState, trigger: Delta, actualValue: Faulted}
    save: faulted
  - step: 3-4
    when: not faulted
    expect_status: {is: [Faulted, Unavailable]}
  - step: 4
    use: MessageShown
    with: {info: "{{ info }}"}
  - manual: clear_fault
  - step: 5-6
    expect: NotifyEvent
    optional: true
    within: "{{ values.reaction_time }}"
    where:
      eventData:
        some:
          {component.name: ChargingStation, variable.name: AvailabilityState, trigger: Delta, actualValue: Available}
    save: recovered
  - step: 5-6
    when: not recovered
    expect_status: {is: Available}
  - step: 6
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 7-8
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 9-10
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
