id: TC_C_40_CS
name: Authorization by GroupId - Success with Local Authorization List
purpose: One listed token starts a transaction, and another of the same group stops it.
source: {edition: 2025-12-03, page: 127}
use_cases: [C09]
requirements: [C09.FR.02, C09.FR.03, C09.FR.07]
certification:
  profile: core
  when: >-
    feature("LA-0") and ((feature("C-30") and feature("C-70")) or (feature("C-31") and feature("C-71")) or
    (feature("C-32") and feature("C-72")))
prerequisites:
  needs:
    - that: values.valid_idtoken.type not in ["NoAuthorization"]
      says: values.valid_idtoken is of another type than NoAuthorization

configure:
  LocalAuthListCtrlr.Enabled: {value: true, if: implemented}
  AuthCtrlr.LocalPreAuthorize: {value: true, if: implemented}

before:
  - let: {in_group: {status: Accepted, groupIdToken: "{{ values.group_idtoken }}"}}
  - use: CacheCleared
  - use: IdTokenLocalAuthList
    with:
      info: "{{ in_group }}"
      more: [{idToken: "{{ values.valid_idtoken2 }}", idTokenInfo: "{{ in_group }}"}]
  # A cable lock may keep the EV from being connected first.
  - when: not feature_is("AQ-2", true)
    use: EVConnectedPreSession

main:
  - {step: 1-2, use: Authorized, with: {how: local, from_cache: true, info: "{{ in_group }}"}}
  - {step: 3, use: EnergyTransferStarted}
  # The list decides (C14.FR.02), so the scenario has no AuthorizeRequest.
  - {step: 1, absent: Authorize, since: 1}
  # The state lets the token be left out, and this case does not. Part 6 names the first token; it is the second.
  - step: 4
    upcoming: TransactionEvent
    where: {triggerReason: StopAuthorized}
    check:
      idToken: present
  - {step: 4, use: StopAuthorized, with: {how: local, token: "{{ values.valid_idtoken2 }}"}}
  # C09.FR.04 lets the station ask about the second token, and C09.FR.07 not before it has stopped.
  - step: 4
    expect: Authorize
    since: 4
    optional: true
    save: asked
  - step: 4
    assert: not asked or any([came_after(asked, each) for each in tx.events if each.triggerReason == "StopAuthorized"])
    says: the listed token stops the session before any AuthorizeRequest
    proved_by: asks-before-group-stop
    requirement: C09.FR.07
  - {step: 5, use: EVConnectedPostSession}
  - {step: 6, use: EVDisconnected}
  - {step: 7, use: ParkingBayUnoccupied, with: {how: local}}
