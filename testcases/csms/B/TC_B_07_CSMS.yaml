id: TC_B_07_CSMS
name: Get Variables - multiple values
purpose: A CSMS reads two variables in one request.
source: {edition: 2025-12-03, page: 636}
use_cases: [B06]
requirements: [B06.FR.01, B06.FR.02, B06.FR.03]
certification:
  profile: core
  when: feature("C-45")

main:
  - request: GetVariables
    with:
      getVariableData:
        - {component: {name: OCPPCommCtrlr}, variable: {name: OfflineThreshold}}
        - {component: {name: AuthCtrlr}, variable: {name: AuthorizeRemoteStart}}
  - step: 1-2
    expect: GetVariables
    where:
      getVariableData: {some: {variable.name: OfflineThreshold}}
    check:
      # Other attribute types may be asked for beside Actual.
      getVariableData:
        - some: {variable.name: OfflineThreshold, component.name: OCPPCommCtrlr, attributeType: Actual}
        - some: {variable.name: AuthorizeRemoteStart, component.name: AuthCtrlr, attributeType: Actual}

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
