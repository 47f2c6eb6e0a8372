id: TC_A_10_CSMS
name: Update Charging Station Password for HTTP Basic Authentication - Rejected
purpose: A CSMS keeps to the old password when the station rejects a new one.
source: {edition: 2025-12-03, page: 621}
use_cases: [A01]
requirements: [A01.FR.02, A01.FR.04, A01.FR.05]
certification: {profile: core}
prerequisites:
  needs:
    - that: has_station("password")
      says: a station with a password is configured on security profile 1 or 2

before:
  - use: Booted
    with: {station: password}

main:
  - request: SetVariables
    with:
      setVariableData:
        - component: {name: SecurityCtrlr}
          variable: {name: BasicAuthPassword}
          attributeValue: "{{ new_password() }}"
  - step: 1-2
    expect: SetVariables
    where:
      setVariableData: {some: {variable.name: BasicAuthPassword}}
    check:
      setVariableData:
        where: {variable.name: BasicAuthPassword}
        each: {component.name: SecurityCtrlr}
    reply: {setVariableResult: "{{ set_results(message, 'Rejected') }}"}
    save: asked
  - step: 4
    use: Connected
  - step: 5-6
    send: BootNotification
    check:
      status: Accepted
  - step: 7-8
    report_status: {of: all_connectors, is: Available}

post:
  - let:
      rejected: >-
        {{ [each.attributeValue for each in asked.setVariableData if each.variable.name == 'BasicAuthPassword'] }}
  - use: ConnectionAttempted
    with: {password: "{{ rejected[0] }}"}
    save: tried
  - assert: not tried.attempt.accepted
    says: the CSMS refuses the password that the station has rejected
    requirement: A01.FR.04
    proved_by: keeps-both-passwords
  - use: Connected
    with: {after_refusal: "{{ not tried.attempt.accepted }}"}
