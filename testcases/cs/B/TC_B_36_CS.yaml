id: TC_B_36_CS
name: Set Variables - Unknown variable
purpose: Told to set a variable that its component lacks, a station says so.
source: {edition: 2025-12-03, page: 41}
use_cases: [B05]
requirements: [B05.FR.05]
certification: {profile: core}

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: UnknownVariable}
          attributeValue: "300"
    check:
      setVariableResult[0].attributeStatus: UnknownVariable
      setVariableResult[0].component.name: OCPPCommCtrlr
      setVariableResult[0].variable.name: UnknownVariable
