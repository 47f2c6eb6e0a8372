id: TC_C_39_CSMS
name: Authorization by GroupId - Success
purpose: A CSMS names the group of two tokens, so that one can stop what the other has started.
source: {edition: 2025-12-03, page: 662}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03]
certification: {profile: core}

before:
  - use: EVConnectedPreSession

main:
  - step: 1-2
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken2 }}"}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - step: 3-4
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: Authorized
      idToken: "{{ values.valid_idtoken }}"
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - reached: Authorized
  - step: 5
    use: EnergyTransferStarted
  - step: 6-7
    send: Authorize
    with: {idToken: "{{ values.valid_idtoken2 }}"}
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - step: 8-9
    send: TransactionEvent
    with:
      eventType: Updated
      triggerReason: StopAuthorized
      idToken: "{{ values.valid_idtoken2 }}"
    check:
      idTokenInfo.status: Accepted
      idTokenInfo.groupIdToken.idToken: "{{ values.group_idtoken.idToken }}"
  - reached: StopAuthorized
  - step: 10
    use: EVConnectedPostSession
  - step: 11
    use: EVDisconnected
