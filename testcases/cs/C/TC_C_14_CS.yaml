id: TC_C_14_CS
name: Authorization through authorization cache - GroupID equal to MasterPassGroupId.
purpose: A master pass that is in the cache stops a transaction, and starts none.
source: {edition: 2025-12-03, page: 102}
use_cases: [C12]
requirements: [C12.FR.09, C16.FR.03]

prerequisites:
  applies:
    - that: implemented("AuthCtrlr.MasterPassGroupId")
      says: the station has MasterPassGroupId
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  AuthCacheCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCtrlr.MasterPassGroupId: "{{ values.masterpass_group_idtoken.idToken }}"

before:
  - use: CacheCleared
  - manual: present_token
    with: {token: "{{ values.masterpass_idtoken }}"}
  - expect: Authorize
    reply: {idTokenInfo: {status: Accepted, groupIdToken: "{{ values.masterpass_group_idtoken }}"}}
  - wait: "{{ values.reaction_time }}"
  - use: EnergyTransferStarted

main:
  - manual: present_token
    with: {token: "{{ values.masterpass_idtoken }}"}
  # C16.FR.01; Part 6 leaves the screen out.
  - when: feature("C-07")
    steps:
      - wait: "{{ values.reaction_time }}"
      - manual: select_transaction
  - step: 1-2
    expect: TransactionEvent
    check:
      triggerReason: StopAuthorized
      idToken.idToken: "{{ values.masterpass_idtoken.idToken }}"
      idToken.type: "{{ values.masterpass_idtoken.type }}"
  - reached: StopAuthorized
  - {step: 3, when: tx.ongoing, use: EVConnectedPostSession}
  - {step: 4, when: tx.ongoing, use: EVDisconnected}
  - {step: 5, when: tx.ongoing, use: ParkingBayUnoccupied, with: {reason: MasterPass}}
  # The stop point decides which step brings the last event (C16.FR.08).
  - step: 1
    verify: tx.last
    check:
      eventType: Ended
      transactionInfo.stoppedReason: MasterPass

post:
  - use: StillStopped
