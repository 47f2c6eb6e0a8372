id: TC_B_06_CS
name: Get Variables - single value
purpose: A station returns the value of one required variable.
source: {edition: 2025-12-03, page: 33}
use_cases: [B06]
requirements: [B06.FR.01, B06.FR.02, B06.FR.03, B06.FR.04, B06.FR.10, B06.FR.11]
certification: {profile: core}

configure:
  OCPPCommCtrlr.OfflineThreshold: 300

main:
  - step: 1-2
    send: GetVariables
    with:
      getVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeType='Actual') }}"]
    check:
      getVariableResult[0].attributeStatus: Accepted
      getVariableResult[0].attributeType: Actual
      getVariableResult[0].attributeValue: "300"
      getVariableResult[0].component.name: OCPPCommCtrlr
      getVariableResult[0].variable.name: OfflineThreshold
      getVariableResult[0].attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}
