id: TC_B_37_CS
name: Set Variables - Not supported attribute type
purpose: Told to set an attribute that the variable lacks, a station says so.
source: {edition: 2025-12-03, page: 42}
use_cases: [B05]
requirements: [B05.FR.06]
certification: {profile: core}

main:
  - let: {earlier: "{{ var('OCPPCommCtrlr.OfflineThreshold') }}"}
  - step: 1-2
    send: SetVariables
    with:
      setVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: OfflineThreshold}
          attributeType: Target
          attributeValue: "300"
    check:
      setVariableResult[0].attributeStatus: NotSupportedAttributeType
      setVariableResult[0].component.name: OCPPCommCtrlr
      setVariableResult[0].variable.name: OfflineThreshold
      setVariableResult[0].attributeType: Target

post:
  - send: GetVariables
    requirement: B05.FR.06
    with:
      getVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold') }}"]
    check:
      getVariableResult[0].attributeValue: {is: "{{ text(earlier) }}", when: earlier != null}
