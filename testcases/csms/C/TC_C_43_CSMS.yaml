id: TC_C_43_CSMS
name: Authorization by GroupId - Invalid status with Local Authorization List
purpose: A CSMS names the group of a token that a station has authorized from its list and of one it asks about.
source: {edition: 2025-12-03, page: 666}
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
  - step: 4-5
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken2 }}"}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - step: 6-7
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      idToken: "{{ values.valid_idtoken2 }}"
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - reached: StopAuthorized
  - step: 8
    use: EVConnectedPostSession
  - step: 9
    use: EVDisconnected
