id: TC_C_48_CS
name: Stop Transaction with a Master Pass - With UI - Specific transactions
purpose: The holder of a master pass stops one transaction from the screen, and the others go on.
source: {edition: 2025-12-03, page: 141}
use_cases: [C16]
requirements: [C16.FR.01]
certification:
  profile: core
  when: feature("C-07") and (feature("C-70") or feature("C-71") or feature("C-72"))
prerequisites:
  applies:
    - that: implemented("AuthCtrlr.MasterPassGroupId")
      says: the station has MasterPassGroupId
    - that: feature("C-07")
      says: the station has a UI for the master pass
      from_step: 3
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCtrlr.MasterPassGroupId: "{{ values.masterpass_group_idtoken.idToken }}"

before:
  - use: CacheCleared
  - let: {in_use: "{{ one_connector_per_evse() }}"}
  - for_each: in_use
    steps:
      - {use: Authorized, at: "{{ item }}", with: {token: "{{ token_for(item) }}"}}
      - {use: EnergyTransferStarted, at: "{{ item }}"}

main:
  - manual: present_token
    with: {token: "{{ values.masterpass_idtoken }}"}
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ values.masterpass_idtoken.idToken }}"
      idToken.type: "{{ values.masterpass_idtoken.type }}"
    reply: {idTokenInfo: {status: Accepted, groupIdToken: "{{ values.masterpass_group_idtoken }}"}}
  - manual: select_transaction
  - {step: 3-4, use: StoppedByMasterPass}
  - {step: 5, use: EVConnectedPostSession}
  - {step: 6, use: EVDisconnected}
  - {step: 7, use: ParkingBayUnoccupied, with: {reason: MasterPass}}
  # The stop point decides which step brings the last event (C16.FR.07).
  - step: 3
    verify: tx.last
    check:
      eventType: Ended
      transactionInfo.stoppedReason: MasterPass

post:
  - for_each: in_use[1:]
    steps:
      - at: "{{ item }}"
        steps:
          - absent: TransactionEvent
            since: 1
            where: {eventType: Ended}
            during: "{{ timeouts.tolerance }}"
          - absent: TransactionEvent
            since: 1
            where: {transactionInfo.chargingState: {one_of: [EVConnected, SuspendedEVSE, Idle]}}
