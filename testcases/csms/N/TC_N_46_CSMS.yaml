id: TC_N_46_CSMS
name: Clear Customer Information - Update Local Authorization List
purpose: A CSMS that clears a customer's data also takes the token off the station's local list.
source: {edition: 2025-12-03, page: 872}
use_cases: [N10]
requirements: [N10.FR.02, N10.FR.08, D01.FR.01, D01.FR.06, D01.FR.18]
certification:
  profile: core
  when: feature("LA-0")

before:
  - let: {version: "{{ played_list_version() }}"}
  - request: SendLocalList
    with:
      versionNumber: "{{ version + 1 }}"
      updateType: Full
      localAuthorizationList:
        - {idToken: "{{ values.valid_idtoken }}", idTokenInfo: {status: Accepted}}
        - {idToken: "{{ values.valid_idtoken2 }}", idTokenInfo: {status: Accepted}}
  - expect: SendLocalList
    where:
      localAuthorizationList: {some: {idToken.idToken: "{{ values.valid_idtoken.idToken }}"}}
    reply: {status: Accepted}
    save: listed

main:
  - request: CustomerInformation
    with:
      requestId: "{{ new_id() }}"
      report: true
      clear: true
      idToken: "{{ values.valid_idtoken }}"
  - step: 1-2
    expect: CustomerInformation
    check:
      report: true
      clear: true
      idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      idToken.type: "{{ values.valid_idtoken.type }}"
    reply: {status: Accepted}
    save: asked
  - step: 3-4
    send: NotifyCustomerInformation
    with:
      requestId: "{{ asked.requestId }}"
      data: "Local list: {{ values.valid_idtoken.idToken }} is Accepted"
  # The operator is asked only if the CSMS does not send the update by itself.
  - step: 5-6
    expect: SendLocalList
    since: 1
    optional: true
    within: 2
    save: update
  - when: update == null
    steps:
      - request: SendLocalList
        with:
          versionNumber: "{{ listed.versionNumber + 1 }}"
          updateType: Differential
          localAuthorizationList: [{idToken: "{{ values.valid_idtoken }}"}]
      - step: 5-6
        expect: SendLocalList
        save: update
  - step: 5
    verify: update
    check:
      updateType: Differential
      versionNumber: "{{ listed.versionNumber + 1 }}"
      localAuthorizationList[0].idToken.idToken: "{{ values.valid_idtoken.idToken }}"
      localAuthorizationList[0].idToken.type: "{{ values.valid_idtoken.type }}"
      localAuthorizationList[0].idTokenInfo: absent
