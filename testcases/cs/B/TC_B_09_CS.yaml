id: TC_B_09_CS
name: Set Variables - single value
purpose: A station accepts a new value for one required variable.
source: {edition: 2025-12-03, page: 38}
use_cases: [B05]
requirements: [B05.FR.01, B05.FR.02, B05.FR.03, B05.FR.10, B05.FR.12]
certification: {profile: core}

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=300, attributeType='Actual') }}"]
    check:
      setVariableResult[0].attributeStatus: Accepted
      setVariableResult[0].attributeType: Actual
      setVariableResult[0].component.name: OCPPCommCtrlr
      setVariableResult[0].variable.name: OfflineThreshold
      setVariableResult[0].attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}

post:
  - use: VariableReadBack
    requirement: B05.FR.10
