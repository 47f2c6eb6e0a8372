id: TC_B_10_CSMS
name: Set Variables - multiple values
purpose: A CSMS sets two variables in one request.
source: {edition: 2025-12-03, page: 639}
use_cases: [B05]
requirements: [B05.FR.01, B05.FR.02, B05.FR.03]
certification:
  profile: core
  when: feature("C-46")

main:
  - request: SetVariables
    with:
      setVariableData:
        - {component: {name: OCPPCommCtrlr}, variable: {name: OfflineThreshold}, attributeValue: "123"}
        - {component: {name: AuthCtrlr}, variable: {name: AuthorizeRemoteStart}, attributeValue: "false"}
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
        - some:
            variable.name: AuthorizeRemoteStart
            component.name: AuthCtrlr
            attributeValue: "false"
            attributeType: Actual

post:
  - when: operator_confirms()
    observe: csms_shows_variable
    with:
      station_id: "{{ played().id }}"
      variable: OCPPCommCtrlr.OfflineThreshold
      value: "{{ played_value('OCPPCommCtrlr.OfflineThreshold') }}"
    is: true
  - when: operator_confirms()
    observe: csms_shows_variable
    with:
      station_id: "{{ played().id }}"
      variable: AuthCtrlr.AuthorizeRemoteStart
      value: "{{ played_value('AuthCtrlr.AuthorizeRemoteStart') }}"
    is: true

cleanup:
  # A pass says what it has left out.
  - assert: operator_confirms()
    says: the operator was asked what the CSMS shows, as Part 6 has it (values.confirms_by_operator)
    warn: true
