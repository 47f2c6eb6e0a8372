id: TC_B_33_CS
name: Get Variables - Unknown variable
purpose: Asked for a variable that its component lacks, a station says so.
source: {edition: 2025-12-03, page: 36}
use_cases: [B06]
requirements: [B06.FR.07]
certification: {profile: core}

main:
  - step: 1-2
    send: GetVariables
    with:
      getVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: UnknownVariable}
    check:
      getVariableResult[0].attributeStatus: UnknownVariable
      getVariableResult[0].component.name: OCPPCommCtrlr
      getVariableResult[0].variable.name: UnknownVariable
