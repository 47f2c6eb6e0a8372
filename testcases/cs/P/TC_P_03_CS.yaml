id: TC_P_03_CS
name: CustomData - Receive custom data
purpose: A station serves requests that carry custom data of a vendor that it does not know.
source: {edition: 2025-12-03, page: 573}
certification: {profile: core}

main:
  # Part 6's steps leave out the customData that the case is about. The schemas allow it in every object, with any fields.
  - let:
      custom: {vendorId: org.openchargealliance.octt, note: custom data}
  - step: 1-2
    send: SetVariables
    with:
      customData: "{{ custom }}"
      setVariableData:
        - "{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeValue=200, attributeType='Actual', customData=custom) }}"
    check:
      setVariableResult[0].attributeStatus: Accepted
  - step: 3-4
    send: GetVariables
    with:
      customData: "{{ custom }}"
      getVariableData: ["{{ ref('OCPPCommCtrlr.OfflineThreshold', attributeType='Actual', customData=custom) }}"]
    check:
      getVariableResult[0].attributeStatus: Accepted
      getVariableResult[0].attributeType: Actual
      getVariableResult[0].attributeValue: "200"
