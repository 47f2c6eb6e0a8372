id: TC_B_39_CS
name: Set Variables - Read-only
purpose: A station rejects a new value for a read-only variable.
source: {edition: 2025-12-03, page: 45}
use_cases: [B05]
requirements: [B05.FR.09]
certification: {profile: core}

main:
  - let: {earlier: "{{ var('OCPPCommCtrlr.MessageTimeout[Default]') }}"}
  - step: 1-2
    send: SetVariables
    with:
      setVariableData:
        - component: {name: OCPPCommCtrlr}
          variable: {name: MessageTimeout, instance: Default}
          attributeValue: "45"
    check:
      setVariableResult[0].attributeStatus: Rejected
      setVariableResult[0].component.name: OCPPCommCtrlr
      setVariableResult[0].variable.name: MessageTimeout
      setVariableResult[0].variable.instance: Default

post:
  - send: GetVariables
    requirement: B05.FR.09
    with:
      getVariableData: ["{{ ref('OCPPCommCtrlr.MessageTimeout[Default]') }}"]
    check:
      getVariableResult[0].attributeValue: {is: "{{ text(earlier) }}", when: earlier != null}
