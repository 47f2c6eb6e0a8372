state: AuthorizationRefused
purpose: The station asks about a token, presented or sent, and the CSMS refuses it. It is Authorized with another answer.
source: {edition: 2025-12-03, page: 590}
params:
  how: "{{ values.authorization }}"
  token: "{{ values.invalid_idtoken }}"
  info: {status: Invalid}

configure:
  AuthCtrlr.AuthorizeRemoteStart: {value: true, when: how == "remote"}

before:
  - when: not reached("EVConnectedPreSession")
    use: ParkingBayOccupied
    unless_reached: true

main:
  - answer: TransactionEvent
    where: {idToken.idToken: "{{ token.idToken }}"}
    reply: {idTokenInfo: "{{ info }}"}
  - when: how == "local"
    manual: present_token
    with: {token: "{{ token }}"}
  - when: how == "remote"
    send: RequestStartTransaction
    with: {idToken: "{{ token }}", evseId: "{{ connector.evse_id }}", remoteStartId: "{{ new_id() }}"}
    check:
      status: Accepted
  - step: 1-2
    expect: Authorize
    check:
      idToken.idToken: "{{ token.idToken }}"
      idToken.type: "{{ token.type }}"
    reply: {idTokenInfo: "{{ info }}"}
