id: TC_B_34_CS
name: Get Variables - Not supported attribute type
purpose: Asked for an attribute that the variable lacks, a station says so.
source: {edition: 2025-12-03, page: 37}
use_cases: [B06]
requirements: [B06.FR.08]
certification: {profile: core}

main:
  - step: 1-2
    send: GetVariables
    with:
      getVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: OfflineThreshold}
          attributeType: Target
    check:
      getVariableResult[0].attributeStatus: NotSupportedAttributeType
      getVariableResult[0].component.name: OCPPCommCtrlr
      getVariableResult[0].variable.name: OfflineThreshold
      getVariableResult[0].attributeType: Target
