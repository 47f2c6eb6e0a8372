id: TC_B_09_CSMS
name: Set Variables - single value
purpose: A CSMS sets one variable.
source: {edition: 2025-12-03, page: 638}
use_cases: [B05]
requirements: [B05.FR.01, B05.FR.02, B05.FR.03, B05.FR.10, B05.FR.12]
certification: {profile: core}

main:
  - request: SetVariables
    with:
      setVariableData:
        - {component: {name: OCPPCommCtrlr}, variable: {name: OfflineThreshold}, attributeValue: "123"}
  - step: 1-2
    expect: SetVariables
    where:
      setVariableData: {some: {variable.name: OfflineThreshold}}
    check:
      setVariableData:
        - some:
            variable.name: OfflineThreshold
            component.name: OCPPCommCtrlr
            attributeValue: "123"
            attributeType: Actual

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
