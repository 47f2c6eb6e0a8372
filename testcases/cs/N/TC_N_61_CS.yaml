id: TC_N_61_CS
name: Alert Event - Variable monitoring on numeric
purpose: A Delta monitor on a number fires only when the changes add up to more than its value.
source: {edition: 2025-12-03, page: 521}
use_cases: [N07]
requirements: [N07.FR.10]
prerequisites:
  applies:
    - that: feature("DM-0")
      says: the station has monitoring
    - that: characteristics("OCPPCommCtrlr.OfflineThreshold").supportsMonitoring != false
      says: OfflineThreshold can be monitored

before:
  - let:
      threshold: "{{ ref('OCPPCommCtrlr.OfflineThreshold') }}"
      first: "{{ var('OCPPCommCtrlr.OfflineThreshold') }}"
  - use: MonitorsCleared
    with: {of: "{{ [threshold] }}"}
  - use: MonitorSet
    with: {like: "{{ monitor(threshold) }}"}
  - use: MonitoringLevelSet

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=first + 1) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
    save: small
  - step: 3
    when: small.setVariableResult[0].attributeStatus == "RebootRequired"
    use: Booted
    with: {by: reset}
  - step: 3
    absent: NotifyEvent
    since: 1
    where:
      eventData: {some: {component.name: OCPPCommCtrlr, variable.name: OfflineThreshold}}
    during: "{{ values.transaction_duration }}"
  - step: 4-5
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=first + 2) }}"]
    check:
      setVariableResult[0].attributeStatus: {one_of: [Accepted, RebootRequired]}
    save: large
  - step: 6
    when: large.setVariableResult[0].attributeStatus == "RebootRequired"
    use: Booted
    with: {by: reset}
  - step: 7-8
    expect: NotifyEvent
    since: 4
    where:
      eventData: {some: {component.name: OCPPCommCtrlr, variable.name: OfflineThreshold}}
    check:
      eventData:
        where: {component.name: OCPPCommCtrlr, variable.name: OfflineThreshold}
        each:
          actualValue: {min: "{{ first + 2 }}", max: "{{ first + 2 }}"}
