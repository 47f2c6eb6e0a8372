id: TC_B_10_CS
name: Set Variables - multiple values
purpose: A station accepts two variables in one request, and answers for each.
source: {edition: 2025-12-03, page: 39}
use_cases: [B05]
requirements: [B05.FR.01, B05.FR.02, B05.FR.03, B05.FR.10, B05.FR.12]
certification: {profile: core}

main:
  - step: 1-2
    send: SetVariables
    with:
      setVariableData:
        - "{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=300, attributeType='Actual') }}"
        - "{{ ref('AuthCtrlr.LocalAuthorizeOffline', attributeValue=true, attributeType='Actual') }}"
    check:
      setVariableResult:
        - count: 2
        - where: {variable.name: OfflineThreshold}
          each:
            attributeStatus: Accepted
            attributeType: Actual
            component.name: OCPPCommCtrlr
            attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}
        - where: {variable.name: LocalAuthorizeOffline}
          each:
            attributeStatus: Accepted
            attributeType: Actual
            component.name: AuthCtrlr
            attributeStatusInfo.reasonCode: {is: NoError, or_absent: true}

post:
  - use: VariableReadBack
    requirement: B05.FR.10
  - use: VariableReadBack
    requirement: B05.FR.10
    with: {variable: AuthCtrlr.LocalAuthorizeOffline}
