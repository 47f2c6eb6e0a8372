id: TC_C_40_CSMS
name: Authorization by GroupId - Success with Local Authorization List
purpose: A CSMS names the group of two tokens that a station has authorized from its list.
source: {edition: 2025-12-03, page: 664}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03]
certification:
  profile: core
  when: feature("LA-0")

before:
  - use: EVConnectedPreSession

main:
  - step: 1-2
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: Authorized
      idToken: "{{ values.valid_idtoken }}"
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - reached: Authorized
  - step: 3
    use: EnergyTransferStarted
  - step: 5-6
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      idToken: "{{ values.valid_idtoken2 }}"
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - reached: StopAuthorized
  - step: 7
    use: EVConnectedPostSession
  - step: 8
    use: EVDisconnected
