id: TC_N_30_CS
name: Clear Customer Information - Clear and report + data
purpose: A station reports what it has stored about a token, and clears it.
source: {edition: 2025-12-03, page: 495}
use_cases: [N10]
requirements: [N10.FR.01, N10.FR.03]
certification:
  profile: core
  when: >-
    ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71"))) and (feature("LA-0") or
    feature("C-49"))
prerequisites:
  applies:
    - that: feature("LA") or feature("C-49")
      says: the station has a local authorization list or an authorization cache
    - that: feature("C-30") or feature("C-31") or feature("C-32") or feature("C-33") or feature("C-34")
      says: the station takes tokens that are presented to it
  needs:
    - that: values.valid_idtoken.type != "NoAuthorization"
      says: values.valid_idtoken is not of the type NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, when: feature("LA")}
  AuthCtrlr.LocalPreAuthorize: true
  AuthCacheCtrlr.Enabled: {value: true, when: feature("C-49")}

before:
  - when: feature("C-49")
    use: IdTokenCached
  - when: feature("LA")
    use: IdTokenLocalAuthList
  - use: Authorized
    with: {how: local, cached: true}
  - use: EnergyTransferStarted
  - use: StopAuthorized
    with: {how: local}
  - use: EVConnectedPostSession
  - use: EVDisconnected
  - use: ParkingBayUnoccupied
    with: {how: local}

main:
  - let: {first: "{{ new_id() }}", second: "{{ new_id() }}"}
  - step: 1-2
    send: CustomerInformation
    with: {requestId: "{{ first }}", report: true, clear: true, idToken: "{{ values.valid_idtoken }}"}
    check:
      status: Accepted
  - step: 3-4
    expect: NotifyCustomerInformation
    where: {requestId: "{{ first }}"}
    until: not message.tbc
    check:
      data: {matches: "(?s).+", says: not empty}
  - step: 5-6
    send: CustomerInformation
    with: {requestId: "{{ second }}", report: true, clear: false, idToken: "{{ values.valid_idtoken }}"}
    save: answer
  - step: 7-8
    when: answer.status == "Accepted"
    expect: NotifyCustomerInformation
    where: {requestId: "{{ second }}"}
    check:
      tbc: false  # Part 6 lists this under step 8
      data: {is: "", when: not feature("LA"), requirement: N10.FR.03}  # the local list keeps its entry
