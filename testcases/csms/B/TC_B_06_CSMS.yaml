id: TC_B_06_CSMS
name: Get Variables - single value
purpose: A CSMS reads one variable.
source: {edition: 2025-12-03, page: 635}
use_cases: [B06]
requirements: [B06.FR.01, B06.FR.02, B06.FR.03, B06.FR.04, B06.FR.10, B06.FR.11]
certification: {profile: core}

main:
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: OCPPCommCtrlr}, variable: {name: OfflineThreshold}}
  - step: 1-2
    expect: GetVariables
    where:
      getVariableData: {some: {variable.name: OfflineThreshold}}
    check:
      # Other attribute types may be asked for beside Actual.
      getVariableData:
        - some: {variable.name: OfflineThreshold, component.name: OCPPCommCtrlr, attributeType: Actual}

post:
  - when: operator_confirms()
    observe: csms_shows_variable
    with:
      station_id: "{{ played().id }}"
      variable: OCPPCommCtrlr.OfflineThreshold
      value: "{{ played_value('OCPPCommCtrlr.OfflineThreshold') }}"
    is: true

cleanup:
  # A pass says what it has left out.
  - assert: operator_confirms()
    says: the operator was asked what the CSMS shows, as Part 6 has it (values.confirms_by_operator)
    warn: true
