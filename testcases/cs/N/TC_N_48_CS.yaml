id: TC_N_48_CS
name: Alert Event - Variable monitoring on write only
purpose: The event of a monitor on a write-only variable has no value.
source: {edition: 2025-12-03, page: 520}
use_cases: [N07]
requirements: [N07.FR.10]
certification:
  profile: core
  when: feature("DM-0") and feature("AQ-10")
prerequisites:
  needs:
    - that: link.security_profile < 3
      says: the station is on security profile 1 or 2
    - that: password_length() >= 16
      says: station.password has 16 characters or more, so that it can be put back

before:
  - let:
      password: "{{ ref('SecurityCtrlr.BasicAuthPassword') }}"
  - use: MonitorsCleared
    with: {of: "{{ [password] }}", severities: []}
  - use: MonitorSet
    with: {like: "{{ monitor(password) }}", may_exist: true}
  - use: MonitoringLevelSet

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData: ["{{ ref('SecurityCtrlr.BasicAuthPassword', attributeValue=new_password(password_length())) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
    save: answer
  - step: 3
    when: answer.setVariableResult[0].attributeStatus == "RebootRequired"
    use: Booted
    with: {by: reset}
  - step: 4-5
    expect: NotifyEvent
    since: 1
    within: "{{ timeouts.connect }}"  # it may first connect with the new password
    where:
      eventData: {some: {component.name: SecurityCtrlr, variable.name: BasicAuthPassword}}
    check:
      eventData:
        where: {component.name: SecurityCtrlr, variable.name: BasicAuthPassword}
        each:
          actualValue: ""

cleanup:
  - when: reached("MonitorSet")
    use: RestartAwaited
