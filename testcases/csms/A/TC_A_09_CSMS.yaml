id: TC_A_09_CSMS
name: Update Charging Station Password for HTTP Basic Authentication - Accepted
purpose: A CSMS changes the password, and lets the station in with the new one.
source: {edition: 2025-12-03, page: 620}
use_cases: [A01]
requirements: [A01.FR.02, A01.FR.03]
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
    reply: {setVariableResult: "{{ set_results(message, 'Accepted') }}"}
  - step: 4
    use: Connected
  - step: 5-6
    send: BootNotification
    check:
      status: Accepted
  - step: 7-8
    report_status: {of: all_connectors, is: Available}

post:
  - when: password_to_restore() != null
    steps:
      - use: ConnectionAttempted
        with: {password: "{{ password_to_restore() }}"}
        save: tried
      - assert: not tried.attempt.accepted
        says: the CSMS refuses the old password
        requirement: A01.FR.03
        proved_by: keeps-both-passwords
      - use: Connected
        with: {after_refusal: "{{ not tried.attempt.accepted }}"}

cleanup:
  - when: link.connected and password_to_restore() != null
    steps:
      - request: SetVariables
        with:
          setVariableData:
            - component: {name: SecurityCtrlr}
              variable: {name: BasicAuthPassword}
              attributeValue: "{{ password_to_restore() }}"
      - expect: SetVariables
        where:
          setVariableData: {some: {variable.name: BasicAuthPassword}}
        reply: {setVariableResult: "{{ set_results(message, 'Accepted') }}"}
