id: TC_C_47_CS
name: Stop Transaction with a Master Pass - With UI - All transactions
purpose: The holder of a master pass stops all transactions from the screen.
source: {edition: 2025-12-03, page: 139}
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
  - manual: select_all_transactions
  - {step: 3-4, for_each: in_use, steps: [{use: StoppedByMasterPass, at: "{{ item }}"}]}
  - {step: 5, for_each: in_use, steps: [{use: EVConnectedPostSession, at: "{{ item }}"}]}
  - {step: 6, for_each: in_use, steps: [{use: EVDisconnected, at: "{{ item }}"}]}
  - {step: 7, for_each: in_use, steps: [{use: ParkingBayUnoccupied, at: "{{ item }}", with: {reason: MasterPass}}]}
  # The stop point decides which step brings the last event.
  - for_each: in_use
    steps:
      - at: "{{ item }}"
        steps:
          - step: 3
            verify: tx.last
            check:
              eventType: Ended
              transactionInfo.stoppedReason: MasterPass
