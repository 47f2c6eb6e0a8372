id: TC_O_36_CS
name: Set Display Message - State Charging
purpose: A message for the state Charging is shown only while the station charges.
source: {edition: 2025-12-03, page: 564}
use_cases: [O01]
certification:
  profile: core
  when: feature("UI-0")

before:
  - use: DisplayCleared

main:
  - let:
      info: "{{ display_message(state='Charging') }}"
  - step: 1-2
    send: SetDisplayMessage
    with: {message: "{{ info }}"}
    check:
      status: Accepted
  - step: 2
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - step: 3
    use: ParkingBayOccupied
  - step: 4
    use: Authorized
  - step: 5
    use: EVConnectedPreSession
  - step: 6
    use: EnergyTransferStarted
  - step: 6
    use: MessageShown
    with: {info: "{{ info }}"}
  - step: 7
    use: StopAuthorized
  - step: 8
    use: EVConnectedPostSession
  - step: 9
    use: EVDisconnected
  - step: 10
    use: ParkingBayUnoccupied
  - step: 10
    use: MessageNotShown
    with: {info: "{{ info }}"}
  - let: {request_id: "{{ new_id() }}"}
  - step: 11-12
    send: GetDisplayMessages
    with: {requestId: "{{ request_id }}", id: ["{{ info.id }}"]}
    check:
      status: Accepted
  - step: 13-14
    use: DisplayMessagesReceived
    with: {request_id: "{{ request_id }}", info: "{{ info }}"}
