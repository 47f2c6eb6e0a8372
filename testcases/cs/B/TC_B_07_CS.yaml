id: TC_B_07_CS
name: Get Variables - multiple values
purpose: A station returns two variables in one answer, in either order.
source: {edition: 2025-12-03, page: 34}
use_cases: [B06]
requirements: [B06.FR.01, B06.FR.02, B06.FR.03, B06.FR.04, B06.FR.10]
certification: {profile: core}

configure:
  OCPPCommCtrlr.OfflineThreshold: 300
  AuthCtrlr.LocalAuthorizeOffline: true

main:
  - step: 1-2
    send: GetVariables
    with:
      getVariableData:
        - "{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeType='Actual') }}"
        - "{{ ref('AuthCtrlr.LocalAuthorizeOffline', attributeType='Actual') }}"
    check:
      getVariableResult:
        - count: 2
        - where: {variable.name: OfflineThreshold}
          each:
            attributeStatus: Accepted
            attributeType: Actual
            attributeValue: "300"
            component.name: OCPPCommCtrlr
            attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}
        - where: {variable.name: LocalAuthorizeOffline}
          each:
            attributeStatus: Accepted
            attributeType: Actual
            attributeValue: "true"
            component.name: AuthCtrlr
            attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}
